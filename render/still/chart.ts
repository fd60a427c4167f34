import type { ChartElement } from '../../components/chart/chart-element.js';
import type { Drawing } from '../../components/chart/drawing.js';
import { clamp, type Scene } from '../../src/chart/scene/scene.js';
import { Appearance } from '../appearance.js';
import { cloudImage } from '../cloud-image.js';
import type { Rule } from '../css/rules.js';
import { suffixIds } from '../dom/ids.js';
import { TreeElement, type TreeParent } from '../dom/nodes.js';
import type { Placed } from '../dom/parse.js';
import type { Settings } from '../options.js';
import { chartOf, type Page } from '../page.js';
import { heightRules, keepsShape, widthRules, STRETCH_STYLES, WIDEST } from './steps.js';

/** A chart for a page with no script: drawn at a few widths, of which container queries show one. */

const USUAL = 640;
const WIDTHS = { light: [180, 290, 440, USUAL, 920], heavy: [290, USUAL] };
/** A drawing with more characters than this is heavy, and so is one with an image, which may have this many. */
const HEAVY = 50_000;
const MOST_IMAGE_BYTES = 90_000;
/** A drawing is shown from this share of its width. Its text then shrinks with it. */
const LEAST_SHARE = 0.95;
const NARROWEST = 140;

interface Version {
  readonly width: number;
  readonly root: TreeParent;
  readonly drawing: Drawing;
}

const node = (tag: string, attributes: Record<string, string | number>, ...children: TreeElement[]): TreeElement =>
  new TreeElement(
    tag,
    Object.entries(attributes).map(([name, value]) => [name, String(value)]),
  ).setChildren(children);

export class StillChart {
  readonly #page: Page;
  readonly #placed: Placed;
  readonly #chart: ChartElement;
  readonly #settings: Settings;
  /** For readers who prefer light, and dark. */
  readonly #schemes: readonly Appearance[];
  readonly #width: number;

  constructor(page: Page, placed: Placed, rules: readonly Rule[], settings: Settings) {
    [this.#page, this.#placed, this.#settings] = [page, placed, settings];
    this.#chart = chartOf(placed) as ChartElement;
    // The text is in the page's font, whichever that is.
    this.#schemes = [false, true].map((isDark) => new Appearance(placed.host, rules, 'wide', isDark));
    this.#width = Math.round(clamp(this.#schemes[0].width ?? settings.width ?? USUAL, NARROWEST, WIDEST));
    page.rooms.set(this.#chart, this.#schemes[0].roomAt(this.#width));
  }

  /** Undefined if it shows something other than a drawing. */
  async draw(): Promise<{ root: TreeParent; css: string } | undefined> {
    if (!this.#chart.drawing) return undefined;
    const first = await this.#versionAt(this.#width);
    const isHeavy = first.drawing.layout.scene.cloud ?? first.root.innerHTML.length > HEAVY;
    const distance = (width: number): number => Math.abs(Math.log(width / this.#width));
    const others = WIDTHS[isHeavy ? 'heavy' : 'light'].toSorted((a, b) => distance(a) - distance(b)).slice(1);
    const versions = [first];
    for (const width of others) versions.push(await this.#versionAt(width));
    versions.sort((a, b) => a.width - b.width);

    const partsOf = (selector: string): TreeElement[] =>
      versions.flatMap(({ root, width }) => {
        const part = root.querySelector(selector);
        part?.setAttribute('class', `${part.className} at-${width}`);
        return part ?? [];
      });
    for (const version of versions) this.#loosen(version);
    const [body, notes] = ['.body', '.notes'].map((selector) => first.root.querySelector(selector) as TreeElement);
    notes.setChildren([...partsOf('.footnotes'), ...notes.children.filter((each) => !each.matches('.footnotes'))]);
    body.replaceWith(...partsOf('.body'));
    const css = versions.map((version, place) => this.#rulesOf(version, place === 0, versions[place + 1]));
    return {
      root: first.root,
      css: STRETCH_STYLES + css.join('') + heightRules(versions.map(({ drawing }) => drawing)) + this.#darkRules(),
    };
  }

  async #versionAt(width: number): Promise<Version> {
    this.#page.rooms.set(this.#chart, this.#schemes[0].roomAt(width));
    await this.#chart.ready;
    if (this.#chart.error) throw this.#chart.error;
    return { width, root: this.#placed.host.render(), drawing: this.#chart.drawing as Drawing };
  }

  /** Lets its drawing stretch, and gives it ids of its own. */
  #loosen({ root, width, drawing }: Version): void {
    const svg = root.querySelector('.drawing') as TreeElement;
    const { scene } = drawing.layout;
    if (!keepsShape(drawing)) svg.setAttribute('preserveAspectRatio', 'none');
    if (scene.cloud) svg.setChildren([...this.#cloudOf(scene), ...svg.childNodes]);
    suffixIds(root, `-at-${width}`);
  }

  /** An image cannot follow the colour scheme. So there is one for each, under a mask that does. */
  #cloudOf(scene: Scene): TreeElement[] {
    const { width, height } = scene;
    return this.#schemes.flatMap((appearance) => {
      const [id, fill] = appearance.isDark ? ['dark', 'light-dark(#000,#fff)'] : ['light', 'light-dark(#fff,#000)'];
      const href = cloudImage(scene, appearance, width < USUAL ? 2 : 1.5, MOST_IMAGE_BYTES);
      return [
        node('mask', { id }, node('rect', { width, height, style: `fill:${fill}` })),
        node('image', { part: 'cloud', width, height, preserveAspectRatio: 'none', mask: `url(#${id})`, href }),
      ];
    });
  }

  /** Where there are no container queries, the first that was drawn is shown. */
  #rulesOf({ width, drawing }: Version, isNarrowest: boolean, next: Version | undefined): string {
    // The script's own sheets come later, and would win a tie.
    const name = `.prerendered .at-${width}`;
    const [start, end] = [isNarrowest ? 0 : width * LEAST_SHARE, next ? next.width * LEAST_SHARE : Infinity].map(
      Math.round,
    );
    const range = `(width>=${start}px)${next ? ` and (width<${end}px)` : ''}`;
    const shown =
      width === this.#width
        ? `@container not (${range}){${name}{display:none}}`
        : `${name}{display:none}@container ${range}{${name}{display:flex}}`;
    const last = Math.min(end, WIDEST);
    return (
      shown +
      widthRules(
        drawing,
        this.#schemes[0].roomAt(width),
        `at-${width}`,
        start || Math.min(NARROWEST, width * LEAST_SHARE),
        last,
      )
    );
  }

  /** A dark page that declares no colour scheme is told by its text, as the script does. */
  #darkRules(): string {
    const [light, dark] = this.#schemes;
    const rule = '.prerendered figure{color-scheme:dark}';
    if (this.#settings.dark ?? (light.colorScheme === 'normal' && light.hasLightText)) return rule;
    return dark.colorScheme === 'normal' && dark.hasLightText && dark.isTextColored
      ? `@media (prefers-color-scheme:dark){${rule}}`
      : '';
  }
}
