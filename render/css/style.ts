import type { Rgba } from '../../src/chart/colors/paint.js';
import { FIXED, INHERITED, NOT_INHERITED } from './properties.js';
import { pixelsOf, replaceCalls, rgbaOf } from './values.js';

/** Stands for a custom property that has no value, which makes all of the value around it invalid. */
const INVALID = '\0';
/** Custom properties that each name the next twice would fill the memory. */
const LONGEST_VALUE = 10_000;

/** A server that draws for ever must not keep every style. */
const MOST_CHILDREN = 100;

/** One element's computed values, each worked out when it is first asked for. */
export class Style {
  readonly parent: Style | undefined;
  readonly #declared: ReadonlyMap<string, string>;
  readonly #isDark: boolean;
  readonly #children = new Map<string, Style>();
  readonly #computed = new Map<string, string>();

  constructor(declared: ReadonlyMap<string, string>, parent: Style | undefined, isDark: boolean) {
    [this.#declared, this.parent, this.#isDark] = [declared, parent, isDark];
  }

  /** Of `<html>`. */
  get #root(): Style {
    return this.parent?.parent ? this.parent.#root : this;
  }

  /** The style of a child. Those with the same key have the same declarations, and share it. */
  child(key: string, declared: () => ReadonlyMap<string, string>): Style {
    if (this.#children.size > MOST_CHILDREN) this.#children.clear();
    if (!this.#children.has(key)) this.#children.set(key, new Style(declared(), this, this.#isDark));
    return this.#children.get(key) as Style;
  }

  get fontSize(): number {
    return parseFloat(this.getPropertyValue('font-size'));
  }

  getPropertyValue(name: string): string {
    if (!this.#computed.has(name)) {
      // A property that depends on itself finds this.
      this.#computed.set(name, INVALID);
      this.#computed.set(name, this.#own(name) ?? FIXED[name] ?? NOT_INHERITED[name] ?? this.#inherited(name));
    }
    return this.#computed.get(name) as string;
  }

  /** What a colour comes to in this element. */
  colorOf(text: string, current = this.getPropertyValue('color')): Rgba | undefined {
    return rgbaOf(this.#substituted(text).replace(/currentcolor/gi, current), this.#isDark);
  }

  /** Undefined unless it is a fixed length. */
  lengthOf(name: string): number | undefined {
    return this.#pixels(this.getPropertyValue(name));
  }

  /** Undefined if it follows the content. One that depends on the window is guessed for a laptop's. */
  get height(): number | undefined {
    const above = this.getPropertyValue('height').includes('%') ? this.parent?.height : undefined;
    const units = { em: this.fontSize, rem: this.#root.fontSize, vw: 12, vh: 8, ...(above && { '%': above / 100 }) };
    return pixelsOf(this.getPropertyValue('height'), units);
  }

  #pixels(text: string): number | undefined {
    return pixelsOf(text, { em: this.fontSize, rem: this.#root.fontSize });
  }

  #inherited(name: string): string {
    return this.parent?.getPropertyValue(name) ?? INHERITED[name] ?? INVALID;
  }

  #substituted(text: string): string {
    const filled = replaceCalls(text, 'var', (name, fallback = INVALID) => {
      const value = name.startsWith('--') ? this.getPropertyValue(name) : INVALID;
      return value === INVALID ? fallback : value;
    });
    return filled.includes(INVALID) || filled.length > LONGEST_VALUE ? INVALID : filled;
  }

  /** Undefined if it has no valid value of its own. */
  #own(name: string): string | undefined {
    const value = this.#substituted(this.#declared.get(name) ?? INVALID);
    if (value === INVALID || /^(?:inherit|unset|revert)$/i.test(value)) return undefined;
    if (value === 'initial') return NOT_INHERITED[name] ?? INHERITED[name] ?? INVALID;
    if (name === 'color') {
      const color = this.colorOf(value, this.#inherited(name));
      return color && `rgba(${color.join()})`;
    }
    if (name === 'fill' || name === 'stroke')
      return /^(?:none$|url\()/.test(value) || this.colorOf(value) ? value : undefined;
    if (name === 'font-weight') return { bold: '700', normal: '400' }[value] ?? value;
    if (name !== 'font-size' && name !== 'stroke-width') return value;
    const em = parseFloat(this.#inherited('font-size'));
    const rem = this.parent?.parent ? this.#root.fontSize : em;
    const pixels =
      name === 'font-size' ? pixelsOf(value, { em, rem, '%': em / 100 }) : this.#pixels(value.replace(/\d$/, '$&px'));
    return pixels === undefined || pixels < 0 ? undefined : `${pixels}px`;
  }
}
