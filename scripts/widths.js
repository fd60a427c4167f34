// `npm run widths`: measures letters in Chromium, and writes render/text/widths.ts. It needs the two fonts below.
import { writeFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browser.js';
import { ROOT } from './project.js';

/** Liberation Sans has Arial's widths. DejaVu Sans is about the widest that pages set their text in. */
const FONTS = { ARIAL: 'Liberation Sans', WIDE: 'DejaVu Sans' };
/** Latin, Greek, Cyrillic, Hebrew, punctuation, currencies and the minus sign. */
const RANGES = [
  [0x20, 0x7e],
  [0xa0, 0x17f],
  [0x391, 0x3c9],
  [0x400, 0x45f],
  [0x5d0, 0x5ea],
  [0x2009, 0x203a],
  [0x20ac, 0x20ac],
  [0x2212, 0x2212],
];

const browser = await puppeteer.launch(await chromiumOptions());
const page = await browser.newPage();
const measure = (font) =>
  page.evaluate(
    (font, ranges) => {
      const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), { font });
      const widthOf = (code) => Math.round(context.measureText(String.fromCharCode(code)).width);
      return ranges.flatMap(([first, last]) =>
        Array.from({ length: last - first + 1 }, (_, at) => widthOf(first + at)),
      );
    },
    font,
    RANGES,
  );
const lines = [
  '// Written by `npm run widths`. In thousandths of an em, the width of each character in the ranges: regular, then bold.',
  `export const RANGES = ${JSON.stringify(RANGES)};`,
];
for (const [name, family] of Object.entries(FONTS)) {
  const tables = [await measure(`1000px "${family}"`), await measure(`bold 1000px "${family}"`)];
  lines.push(`export const ${name} = ${JSON.stringify(tables)};`);
}
await browser.close();
writeFileSync(`${ROOT}render/text/widths.ts`, `${lines.join('\n')}\n`);
