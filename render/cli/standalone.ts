import { basename } from 'node:path';
import { escaped } from '../../components/chart/svg-node.js';
import { formatOf } from '../../src/formats/sniff.js';
import { ChartbookError, warning } from '../../src/messages/notice.js';
import { Files } from '../files.js';
import type { Settings } from '../options.js';
import { readPackageFile } from '../package-files.js';
import { prerenderPage } from '../prerender.js';
import type { Drawn } from './element.js';

/** A page that needs no other file: the element prerendered, with the script and the data that bring it alive. */

const MOST_MEGABYTES = 20;

/** An archive may hold any of these. */
const READERS = ['archive', 'workbook', 'json', 'parquet', 'arrow'];

const dataAddress = (bytes: Uint8Array): string => `data:;base64,${Buffer.from(bytes).toString('base64')}`;

/** In a script, these would end it, or keep it from ending. They stand only in its strings and patterns. */
async function inlineScript(name: string): Promise<string> {
  const code = await readPackageFile(`dist/${name}.js`);
  return `<script>${code.replace(/<(?=\/?script|!--)/gi, '\\x3c')}</script>\n`;
}

function scriptsFor({ tag, files }: Drawn, shapes: string | undefined, hasMap: boolean): Promise<string[]> {
  const formats = [...files.values()].map((bytes) => formatOf(bytes));
  const readers = READERS.filter((each) => formats.includes('archive') || formats.some((format) => format === each));
  const atlases =
    tag === 'geo-map'
      ? [shapes || 'world'].filter((each) => /^(?:world|us-states)$/.test(each))
      : hasMap
        ? ['world', 'us-states']
        : [];
  return Promise.all(
    [...[...readers, ...atlases].map((name) => `chartbook-${name}`), 'chartbook.min'].map(inlineScript),
  );
}

export async function standalonePage(drawn: Drawn, settings: Settings, isStatic: boolean): Promise<string> {
  const { locale, dark, width, onWarning } = settings;
  const { tag, files, element: node } = drawn;
  const [name] = files.keys();
  const isTooLarge = [...files.values()].reduce((total, { length }) => total + length, 0) > MOST_MEGABYTES * 1e6;
  if (isTooLarge && !isStatic) onWarning({ ...warning('static-page', { limit: MOST_MEGABYTES }), tag, line: 1 });

  const start = `<!doctype html>
<html lang="${escaped(locale)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(node.getAttribute('heading') || basename(name))}</title>
<style>:root{color-scheme:${dark ? 'dark' : dark === false ? 'light' : 'light dark'};font-family:system-ui,sans-serif}main{max-width:${width ?? 920}px;margin:1rem auto;padding:0 .5rem}</style>
<main>
`;
  const { html, count } = await prerenderPage(`${start}${drawn.markup}\n</main>\n`, {
    ...settings,
    width: width ?? 920,
  }).catch((thrown: Error) => {
    throw thrown.cause instanceof ChartbookError ? thrown.cause : thrown;
  });
  if (count === 0) throw new ChartbookError('no-chart.empty', { reason: '' });
  if (isStatic || isTooLarge) return html;

  const shapes = node.getAttribute('shapes')?.trim();
  const embedded = new Map(
    Array.from(files, ([src, bytes]) => [`src="${escaped(src)}"`, `src="${dataAddress(bytes)}"`]),
  );
  if (shapes && /[./:]/.test(shapes)) {
    const bytes = new Uint8Array(await (await new Files(settings).fetch(shapes)).arrayBuffer());
    embedded.set(`shapes="${escaped(node.getAttribute('shapes') ?? '')}"`, `shapes="${dataAddress(bytes)}"`);
  }
  // Quotes in text are escaped, so these are attributes.
  const alive = html.replace(/\b(?:src|shapes)="[^"]*"/g, (attribute) => embedded.get(attribute) ?? attribute);
  return alive + (await scriptsFor(drawn, shapes, html.includes('part="region"'))).join('');
}
