import type { ResvgRenderOptions } from '@resvg/resvg-js';
import { svgNode, svgText } from '../components/chart/svg-node.js';
import { once } from '../src/cache/memo.js';
import { ChartbookError } from '../src/messages/notice.js';
import type { Settings } from './options.js';
import { drawPicture } from './picture.js';
import { FONT_FAMILY, metricsOf, type Face } from './text/metrics.js';

type Resvg = typeof import('@resvg/resvg-js');

const MOST_PIXELS = 100e6;
const OPTIONS: ResvgRenderOptions = { logLevel: 'off' };

/** Which widths suit the font that resvg finds. With no font at all it would leave the text out in silence. */
function faceIn({ Resvg }: Resvg): Face {
  const sample = 'Handgloves, 1234567890';
  const text = svgNode('text', { y: 100, 'font-size': 100, 'font-family': `${FONT_FAMILY}, sans-serif` }, sample);
  const svg = svgNode('svg', { xmlns: 'http://www.w3.org/2000/svg', width: 2000, height: 200 }, [text]);
  const width = new Resvg(svgText(svg), OPTIONS).getBBox()?.width;
  if (!width) throw new ChartbookError('missing-font');
  return width > metricsOf('arial', 100).width(sample) ? 'wide' : 'arial';
}

const loadPainter = once(async () => {
  const resvg = await import('@resvg/resvg-js').catch((cause: unknown) => {
    throw new ChartbookError('missing-package', {}, { cause });
  });
  return { resvg, face: faceIn(resvg) };
});

export async function drawPng(markup: string, settings: Settings): Promise<Uint8Array> {
  const { resvg, face } = await loadPainter();
  const { scale = 2 } = settings;
  const picture = await drawPicture(markup, settings, { face, ratio: scale });
  const [width, height] = ['width', 'height'].map((name) => Math.round(Number(picture.attributes[name]) * scale));
  if (width * height > MOST_PIXELS) throw new ChartbookError('picture-too-large.pixels', { width, height, limit: MOST_PIXELS });
  return (await resvg.renderAsync(svgText(picture), { ...OPTIONS, fitTo: { mode: 'zoom', value: scale } })).asPng();
}
