import { svgText } from '../components/chart/svg-node.js';
import { once } from '../src/cache/memo.js';
import { ChartbookError, warning } from '../src/messages/notice.js';
import { excerpt } from '../src/messages/phrase.js';
import { faceIn, forResvg, missingCharacters, RESVG_OPTIONS } from './fonts.js';
import type { Settings } from './options.js';
import { drawPicture } from './picture.js';

const MOST_PIXELS = 100e6;

const loadPainter = once(async () => {
  const resvg = await import('@resvg/resvg-js').catch((cause: unknown) => {
    throw new ChartbookError('missing-package', {}, { cause });
  });
  return { resvg, face: faceIn(resvg) };
});

export async function drawPng(markup: string, settings: Settings): Promise<Uint8Array> {
  const { resvg, face } = await loadPainter();
  const { scale = 2 } = settings;
  const { picture, warn } = await drawPicture(markup, settings, { face, ratio: scale });
  const [width, height] = ['width', 'height'].map((name) => Math.round(Number(picture.attributes[name]) * scale));
  if (width * height > MOST_PIXELS)
    throw new ChartbookError('picture-too-large.pixels', { width, height, limit: MOST_PIXELS });
  const missing = missingCharacters(resvg, picture);
  if (missing.length > 0) warn(warning('missing-font.characters', { characters: excerpt(missing.join(' ')) }));
  return (
    await resvg.renderAsync(svgText(forResvg(picture, new Set(missing))), {
      ...RESVG_OPTIONS,
      fitTo: { mode: 'zoom', value: scale },
    })
  ).asPng();
}
