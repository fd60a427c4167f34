/** What sets a series, or a single mark, apart from the others. */
export interface Paint {
  /** A CSS colour, which may use the theme's private properties. */
  readonly color: string;
  /** Picks the symbol, the dash and the hatching. Number 0 is a circle, and solid. */
  readonly style: number;
  /**
   * With `pattern` it is always dashed or hatched. The other two are for where nothing else tells series apart: with
   * `repeat` its hue is also another's, and with `spare` its colour stands for something else.
   */
  readonly cue?: 'pattern' | 'repeat' | 'spare';
  /** `muted` is grey context. A `ramp` colour is a value, and is kept under forced colours. */
  readonly tone?: 'muted' | 'ramp' | 'missing';
  /** The mark covers only a part of its period. It is pale, or dotted. */
  readonly isPartial?: boolean;
}

/** A colour as sRGB bytes, with alpha from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export const COLOR_COUNT = 8;

export const MUTED: Paint = { color: 'var(--_context)', style: 0, tone: 'muted' };

/** A mark that has no value on a ramp is hollow, since grey is the middle of a diverging one. */
export const MISSING: Paint = { ...MUTED, tone: 'missing' };

/** The colour of the text. */
export const INK: Paint = { color: 'currentColor', style: 0 };

/** The paint with this style number: in the author's colour, or else the theme's. */
export function paintOf(style: number, given: string | undefined, hasPatterns: boolean): Paint {
  const isRepeat = !given && style >= COLOR_COUNT;
  return {
    color: given || `var(--_color-${(style % COLOR_COUNT) + 1})`,
    style,
    cue: hasPatterns ? 'pattern' : isRepeat ? 'repeat' : undefined,
  };
}
