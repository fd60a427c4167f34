import type { ResvgRenderOptions } from '@resvg/resvg-js';
import { svgNode, svgText, type SvgNode } from '../components/chart/svg-node.js';
import { ChartbookError } from '../src/messages/notice.js';
import { FONT_FAMILY, metricsOf, type Face } from './text/metrics.js';

/** What resvg can do with this machine's fonts. Where it finds none, it draws boxes or nothing, and says nothing. */

export type Resvg = typeof import('@resvg/resvg-js');

export const RESVG_OPTIONS: ResvgRenderOptions = { logLevel: 'off' };

/** No font has a glyph for it. */
const NO_CHARACTER = '\u{10fffd}';

function sampleOf({ Resvg }: Resvg, texts: readonly string[]): InstanceType<Resvg['Resvg']> {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: 2000,
    height: 200,
    'font-size': 100,
    'font-family': `${FONT_FAMILY}, sans-serif`,
  };
  return new Resvg(
    svgText(
      svgNode(
        'svg',
        attributes,
        texts.map((text, place) => svgNode('text', { id: `t${place}`, y: 100 }, text)),
      ),
    ),
    RESVG_OPTIONS,
  );
}

/** Which widths suit the font that it finds. */
export function faceIn(resvg: Resvg): Face {
  const sample = 'Handgloves, 1234567890';
  const width = sampleOf(resvg, [sample]).getBBox()?.width;
  if (!width) throw new ChartbookError('missing-font');
  return width > metricsOf('arial', 100).width(sample) ? 'wide' : 'arial';
}

const textIn = ({ tag, text = '', children }: SvgNode): string =>
  tag === 'text' ? text : children.map(textIn).join('');

/** The characters of a picture that would be drawn as boxes. */
export function missingCharacters(resvg: Resvg, picture: SvgNode): string[] {
  const unusual = [...new Set(textIn(picture).match(/[^\0-\u017f\u2010-\u2026\u2212\p{Z}\p{Cf}\ufe0f]/gu))];
  if (unusual.length === 0) return [];
  const drawn = String(sampleOf(resvg, [NO_CHARACTER, ...unusual])).matchAll(/ id="t(\d+)"[^]*? d="([^"]*)"/g);
  const outlines = new Map(Array.from(drawn, ([, place, outline]) => [Number(place), outline]));
  return unusual.filter((_, place) => (outlines.get(place + 1) ?? outlines.get(0)) === outlines.get(0));
}

/** One character with no glyph spoils the search for the others in its text. */
export function forResvg(node: SvgNode, missing: ReadonlySet<string>): SvgNode {
  if (node.tag !== 'text') return { ...node, children: node.children.map((child) => forResvg(child, missing)) };
  const text = Array.from(node.text ?? '', (each) => (missing.has(each) ? '?' : each)).join('');
  // On Linux, resvg would take the first face that has Hebrew and Arabic, which is a bold one.
  const font = process.platform === 'linux' && /[\u0590-\u06ff]/.test(text) && { 'font-family': 'DejaVu Sans' };
  return { ...node, attributes: { ...node.attributes, ...font }, text: text.replaceAll('\ufe0f', '') };
}
