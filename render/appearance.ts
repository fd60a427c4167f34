import { lightnessOf } from '../components/chart/colors.js';
import type { Look } from '../components/chart/picture.js';
import type { Room } from '../components/shared/offscreen.js';
import type { Paint, Rgba } from '../src/chart/colors/paint.js';
import type { TextMetrics } from '../src/chart/scene/text.js';
import { Cascade } from './css/cascade.js';
import { INHERITED } from './css/properties.js';
import type { Rule } from './css/rules.js';
import type { Style } from './css/style.js';
import { rgbaOf } from './css/values.js';
import type { Host } from './dom/host.js';
import { asTree, TreeElement, TreeParent } from './dom/nodes.js';
import { metricsOf, type Face } from './text/metrics.js';

const BLACK: Rgba = [0, 0, 0, 1];

/** In the ems of a label, about what a heading and a footer take of an element's height. */
const FRAME_EMS = 6;

/** How one chart looks in one colour scheme: what a browser would work out from its styles and its page's. */
export class Appearance implements Look {
  readonly isDark: boolean;
  readonly #cascade: Cascade;
  readonly #face: Face;
  readonly #host: Style;
  /** Of the drawing's box, before there is one. */
  readonly #plot: Style;
  readonly #metrics: TextMetrics;

  /** With `isPlain`, the page's own colours of text and background are left out. */
  constructor({ node, styles }: Host, rules: readonly Rule[], face: Face, isDark: boolean, isPlain = false) {
    [this.isDark, this.#face] = [isDark, face];
    const forced = isPlain ? 'color:CanvasText;background-color:Canvas;--chartbook-background:Canvas' : '';
    this.#cascade = new Cascade(node, styles, rules, isDark, forced);
    const plot = new TreeElement('div', Object.entries({ class: 'plot', part: 'plot', style: '--_natural:auto' }));
    Object.assign(new TreeParent(), { host: node }).setChildren([plot]);
    [this.#host, this.#plot] = [this.#cascade.styleOf(node), this.#cascade.styleOf(plot)];
    this.#metrics = metricsOf(face, this.#plot.fontSize);
  }

  /** Whether the text that the page gives the chart is for a dark background. */
  get hasLightText(): boolean {
    return lightnessOf(this.rgbaOf(this.#host.getPropertyValue('color'))) > 0.6;
  }

  /** Whether the page sets the colour of the text at all. */
  get isTextColored(): boolean {
    return this.#host.getPropertyValue('color') !== INHERITED.color;
  }

  get colorScheme(): string {
    return this.#host.getPropertyValue('color-scheme');
  }

  /** The width that the page gives the element, if that is fixed. */
  get width(): number | undefined {
    return this.#host.lengthOf('width');
  }

  roomAt(width: number): Room {
    const whole = this.#host.height;
    const height = whole ? Math.max(1, whole - FRAME_EMS * this.#metrics.size) : this.#plot.height;
    return { width, height: height && Math.round(Math.min(height, 20_000)), metrics: this.#metrics };
  }

  styleOf(element: Element): Style {
    return this.#cascade.styleOf(asTree(element));
  }

  metricsOf(element: Element): TextMetrics {
    const style = this.#cascade.styleOf(asTree(element));
    return metricsOf(this.#face, style.fontSize, !(Number(style.getPropertyValue('font-weight')) <= 500));
  }

  rgbaOf(color: string): Rgba {
    return rgbaOf(color, this.isDark) ?? BLACK;
  }

  colorBehind(): Rgba {
    for (let style: Style | undefined = this.#plot; style; style = style.parent) {
      const color = style.colorOf(style.getPropertyValue('background-color'));
      if (color && color[3] > 0.9) return color;
    }
    return this.colorOf({ color: this.#plot.getPropertyValue('--_background') });
  }

  colorOf({ color }: Pick<Paint, 'color'>): Rgba {
    return this.#plot.colorOf(color) ?? this.rgbaOf(this.#plot.getPropertyValue('color'));
  }
}

/** For a picture. Unless `dark` says, it is dark if the page is so for every reader. */
export function pictureAppearance(
  host: Host,
  rules: readonly Rule[],
  face: Face,
  dark: boolean | undefined,
): Appearance {
  const light = new Appearance(host, rules, face, false);
  const isDark = dark ?? (light.hasLightText || /^(?:only )?dark(?: only)?$/.test(light.colorScheme));
  const own = isDark ? new Appearance(host, rules, face, true) : light;
  return own.hasLightText === isDark ? own : new Appearance(host, rules, face, isDark, true);
}
