import { FONT_FAMILY } from '../text/metrics.js';

/** The properties that bear on a picture, each with its initial value. */

export const INHERITED: Readonly<Record<string, string>> = {
  color: 'CanvasText',
  'color-scheme': 'normal',
  direction: 'ltr',
  visibility: 'visible',
  fill: 'black',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-width': '1px',
  'stroke-dasharray': 'none',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-opacity': '1',
  'paint-order': 'normal',
  'shape-rendering': 'auto',
  'dominant-baseline': 'auto',
  'font-size': '16px',
  'font-weight': '400',
  'font-style': 'normal',
};

export const NOT_INHERITED: Readonly<Record<string, string>> = {
  display: 'inline',
  opacity: '1',
  'background-color': 'transparent',
  width: 'auto',
  height: 'auto',
};

/** A picture has one font, with its own spacing, whatever the page says. */
export const FIXED: Readonly<Record<string, string>> = {
  'font-family': FONT_FAMILY,
  'letter-spacing': 'normal',
  'word-spacing': '0px',
};

export function isProperty(name: string): boolean {
  return name.startsWith('--') || Object.hasOwn(INHERITED, name) || Object.hasOwn(NOT_INHERITED, name);
}
