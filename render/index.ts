// The entry `chartbook/render`: charts with no browser. It is for Node.js only.
import { settingsOf, type PngOptions, type PrerenderOptions, type RenderOptions } from './options.js';
import { drawSvg } from './picture.js';
import { drawPng } from './png.js';
import { prerenderPage } from './prerender.js';

export type { PngOptions, PrerenderOptions, RenderOptions } from './options.js';
export type { Problem } from './problem.js';

/** The markup's first chart as an SVG document, with its heading, legend, notes and summary. */
export async function renderSvg(markup: string, options?: RenderOptions): Promise<string> {
  return drawSvg(markup, settingsOf(options));
}

/** The same picture as the bytes of a PNG. It needs the optional package `@resvg/resvg-js`. */
export async function renderPng(markup: string, options?: PngOptions): Promise<Uint8Array> {
  return drawPng(markup, settingsOf(options));
}

/** The same page, with each chart, each table's first page and each analysis in it as declarative shadow DOM. */
export async function prerender(html: string, options?: PrerenderOptions): Promise<string> {
  return (await prerenderPage(html, settingsOf(options))).html;
}
