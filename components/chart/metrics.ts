import { perKey } from '../../src/cache/memo.js';
import type { TextMetrics } from '../../src/chart/scene/text.js';
import { inheritedLocale } from '../shared/language.js';

const contexts = new WeakMap<Document, (lang: string) => CanvasRenderingContext2D | null>();

/** A canvas for each document, which has its own web fonts, and for each language, which says what `sans-serif` is. */
function contextFor(probe: Element): CanvasRenderingContext2D | null | undefined {
  const page = probe.ownerDocument;
  if (!contexts.has(page))
    contexts.set(
      page,
      perKey((lang: string) => Object.assign(page.createElement('canvas'), { lang }).getContext('2d')),
    );
  return contexts.get(page)?.(inheritedLocale(probe));
}

/** The text of the element that is measured. */
export const PROBE_TEXT = '0123456789';

/**
 * Measures text in the font of `probe`. A canvas does it without touching the page's layout, but knows nothing of
 * tabular numerals, so the width of a digit is taken from the element itself if it holds `PROBE_TEXT`.
 */
export function measureText(probe: HTMLElement, holdsProbeText = true): TextMetrics {
  const style = getComputedStyle(probe);
  const size = parseFloat(style.fontSize) || 13;
  const font = `${style.fontStyle} ${style.fontWeight} ${size}px ${style.fontFamily}`;
  const [letterSpacing, wordSpacing] = [style.letterSpacing, style.wordSpacing].map(
    (spacing) => parseFloat(spacing) || 0,
  );
  const context = contextFor(probe);
  const raw = (text: string): number => {
    if (!context) return text.length * size * 0.6;
    context.font = font;
    return context.measureText(text).width;
  };
  const digit = (parseFloat(style.width) || 0) / PROBE_TEXT.length - letterSpacing;
  const widerBy = holdsProbeText ? Math.max(0, digit - raw('0')) : 0;

  const widths = new Map<string, number>();
  const measure = (text: string): number => {
    const digits = text.match(/\d/g)?.length ?? 0;
    const spacing = text.length * letterSpacing + (text.match(/[ \u00a0]/g)?.length ?? 0) * wordSpacing;
    return raw(text.replace(/\d/g, '0')) + digits * widerBy + spacing + (text ? 0.5 : 0);
  };
  return {
    size,
    lineHeight: Math.ceil(Math.max(size * 1.25, probe.offsetHeight + 0.5)),
    width: (text) => {
      if (widths.size > 5000) widths.clear();
      if (!widths.has(text)) widths.set(text, measure(text));
      return widths.get(text) as number;
    },
  };
}
