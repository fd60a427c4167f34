import { PADDING, pictureOf } from '../components/chart/picture.js';
import { svgText, type SvgNode } from '../components/chart/svg-node.js';
import { clamp } from '../src/chart/scene/scene.js';
import { crc32 } from '../src/formats/crc32.js';
import { ChartbookError, warning, type Notice } from '../src/messages/notice.js';
import { pictureAppearance, type Appearance } from './appearance.js';
import { cloudImage } from './cloud-image.js';
import { pageRules } from './css/page-sheets.js';
import { suffixIds } from './dom/ids.js';
import type { TreeParent } from './dom/nodes.js';
import { WIDTHS, type Settings } from './options.js';
import { chartOf, Page } from './page.js';
import type { Face } from './text/metrics.js';

const USUAL_WIDTH = 720;

/** What a picture is drawn for. */
export interface Medium {
  readonly face: Face;
  /** For an image of very many markers: its pixels to each of the picture's, and the most that it may weigh. */
  readonly ratio: number;
  readonly mostBytes?: number;
}

/** More characters than this hold a reader's browser up. */
const HEAVY = 2e6;

const SVG_FILE: Medium = { face: 'arial', ratio: 2, mostBytes: 400_000 };

/** Pictures that are put inline in one page may share an id only if it means the same in each. */
function idOf(root: TreeParent, appearance: Appearance): string {
  const defined = root.querySelectorAll('svg [id]').map(({ outerHTML }) => outerHTML);
  return crc32(new TextEncoder().encode([...defined, appearance.colorBehind()].join())).toString(36);
}

/** The picture of the markup's first chart. */
export async function drawPicture(
  markup: string,
  settings: Settings,
  { face, ratio, mostBytes }: Medium,
): Promise<{ picture: SvgNode; warn: (notice: Notice) => void }> {
  const page = await Page.of(markup, settings);
  const first = page.elements.find(chartOf);
  const chart = first && chartOf(first);
  if (!first || !chart) throw new ChartbookError('no-chart');
  const appearance = pictureAppearance(first.host, await pageRules(page.tree, page.files), face, settings.dark);
  const width = settings.width ?? Math.round(clamp(appearance.width ?? USUAL_WIDTH, WIDTHS.least, WIDTHS.most));
  page.rooms.set(chart, appearance.roomAt(width - 2 * PADDING));
  const needed = page.neededFor(first);
  return page.run(needed, () => {
    for (const each of needed) page.tellWarnings(each);
    // A filter that is wrong would leave the rows unfiltered, and a picture has no place to say so.
    const errors = needed.flatMap(({ host }) => host.element.error ?? []);
    if (errors.length > 0) throw errors.find(({ code }) => code !== 'failed-source') ?? errors[0];
    const root = first.host.render();
    suffixIds(root, `-${idOf(root, appearance)}`);
    const scene = chart.drawing?.layout.scene;
    const cloud = scene?.cloud && cloudImage(scene, appearance, ratio, mostBytes);
    const picture = pictureOf(chart, root as unknown as ParentNode, appearance, cloud);
    if (picture) return { picture, warn: (notice: Notice) => page.warn(first, notice) };
    const reason = root.querySelector('.state')?.textContent;
    throw new ChartbookError(reason ? 'no-chart.empty' : 'no-chart.table', { reason });
  });
}

/** The same as the text of a file. */
export async function drawSvg(markup: string, settings: Settings): Promise<string> {
  const { picture, warn } = await drawPicture(markup, settings, SVG_FILE);
  const text = svgText(picture);
  warnIfHeavy(text, warn);
  return text;
}

export function warnIfHeavy({ length }: string, warn: (notice: Notice) => void): void {
  if (length > HEAVY) warn(warning('heavy-output', { size: Math.round(length / 1e5) / 10 }));
}
