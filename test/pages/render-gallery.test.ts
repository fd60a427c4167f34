import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { Resvg } from '@resvg/resvg-js';
import { prerender, renderSvg } from 'chartbook/render';
import sirv from 'sirv';
import { copySamples } from '../../scripts/sample-data.js';
import { GALLERY } from '../../stories/gallery.js';
import { useFolder } from '../support/install.js';
import { settle, useBrowser, useServer } from '../support/site.js';

const open = useBrowser();
const base = useFolder();
const files = sirv(base, { dev: true });
const url = useServer((request, response) =>
  request.url.startsWith('/chartbook') ? response.end(readFileSync(`dist${request.url}`)) : files(request, response),
);
const PROBE = readFileSync('test/support/still-page.js', 'utf8');
const HEAD = '<!doctype html><html lang="en"><meta charset="utf-8">';
const options = { base, onWarning() {} };
copySamples(Object.values(GALLERY).join(), base);

/** The page around these gives them a width or a height that only a browser can work out. */
const SIZED_BY_THE_PAGE = ['flexParent', 'gridParent'];

/** Runs in the page. Every shape of the drawing, with its look and its box. */
function shapesOf(markup) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = markup;
  const drawing = [...holder.querySelectorAll('svg svg')].at(-1);
  const shapes = [...drawing.querySelectorAll(':is(g > path, g > rect, text)')].map((node) => {
    const { x, y, width, height } = node.getBBox();
    const style = getComputedStyle(node);
    const names = [
      'fill-opacity',
      'fill-rule',
      'stroke-width',
      'stroke-dasharray',
      'stroke-opacity',
      'stroke-linejoin',
      'paint-order',
      'shape-rendering',
      'font-size',
      'font-weight',
    ];
    return {
      text: node.textContent,
      look: [node.localName, ...names.map((name) => style.getPropertyValue(name))].join(' '),
      colors: [style.fill, style.stroke].flatMap((paint) => {
        const [red, green, blue, alpha = 1] = paint.startsWith('rgb')
          ? paint.match(/[\d.]+/g).map(Number)
          : [-9, -9, -9];
        return [red, green, blue, alpha * 255];
      }),
      box: [x, y, x + width, y + height],
    };
  });
  const words = [...holder.querySelectorAll('div > svg > :is(title, desc, text)')].map(
    ({ textContent }) => textContent,
  );
  const hasImage = holder.querySelector('image') !== null;
  holder.remove();
  return { shapes, words: words.join(' '), hasImage };
}

const farthest = (a, b) => Math.max(...a.map((value, place) => Math.abs(value - b[place])));

describe('the gallery in Node', () => {
  let live, blank;
  before(async () => {
    writeFileSync(
      join(base, 'live.html'),
      `${HEAD}<script src="/chartbook.min.js"></script><body style="font-family:'Liberation Sans',Arial"><main></main>`,
    );
    [blank, live] = [await open('about:blank'), await open(url('/live.html'))];
    await blank.evaluate(PROBE);
  });

  for (const [index, [name, markup]] of Object.entries(GALLERY).entries()) {
    const dark = index % 2 === 1;

    it(`${name} has the marks that it has in Chromium`, async () => {
      const exported = await live.evaluate(
        async (html, scheme) => {
          document.documentElement.style.colorScheme = scheme;
          Object.assign(document.querySelector('main'), { innerHTML: html, style: 'width:688px' });
          const chart = [...document.querySelectorAll('main *')].find((element) => element.toSVG);
          chart.closest('details')?.setAttribute('open', '');
          await chart.ready;
          return chart.toSVG();
        },
        markup,
        dark ? 'dark' : 'light',
      );
      const [width, height] = /<svg width="(\d+)" height="(\d+)" viewBox/.exec(exported).slice(1).map(Number);
      const sized = SIZED_BY_THE_PAGE.includes(name)
        ? `<style>*{height:auto!important;--chartbook-height:${height}px}</style>`
        : '';
      const drawn = await renderSvg(sized + markup, { ...options, width: width + 32, dark });
      const [expected, actual] = [await live.evaluate(shapesOf, exported), await live.evaluate(shapesOf, drawn)];
      assert.deepEqual([actual.words, actual.hasImage], [expected.words, expected.hasImage]);
      // Kerning is not known, so a label that only just fits may break elsewhere. Its words are compared one by one.
      const isWrappedAlike = actual.shapes.length === expected.shapes.length;
      const [ours, theirs] = [actual, expected].map(({ shapes }) =>
        shapes.flatMap((shape) => shape.text.split(' ').map((word) => ({ ...shape, look: `${word} ${shape.look}` }))),
      );
      assert.deepEqual(
        ours.map(({ look }) => look),
        theirs.map(({ look }) => look),
      );
      for (const [place, { text, look, colors, box }] of theirs.entries()) {
        const own = ours[place];
        assert.ok(farthest(own.colors, colors) <= 2, `${look}: ${own.colors} for ${colors}`);
        // Nor is the font of Arabic known.
        if (!text || isWrappedAlike)
          assert.ok(
            farthest(own.box, box) <= (/\p{Script=Arabic}/u.test(markup) ? 30 : 4),
            `${look}: ${own.box} for ${box}`,
          );
      }
    });

    it(`${name} has no text that overlaps or is cut off, in Chromium or in resvg`, async () => {
      for (const width of [340, 720, 1000]) {
        const names = [];
        const svg = (await renderSvg(markup, { ...options, width })).replace(
          /<text ([^>]*>([^<]+))/g,
          (_, rest, text) => `<text id="text-${names.push(text) - 1}" ${rest}`,
        );
        const problemsIn = (text) => blank.evaluate((...given) => globalThis.problemsInSvg(...given), text, names);
        assert.deepEqual(await problemsIn(svg), [], `in Chromium at ${width} px`);
        // Without their halos, which may touch.
        const bare = svg.replace(/(<text [^>]*) stroke="[^"]*"/g, '$1');
        if (width < 1000) assert.deepEqual(await problemsIn(new Resvg(bare).toString()), [], `in resvg at ${width} px`);
      }
    });
  }
});

describe('the gallery, prerendered', () => {
  const cases = Object.entries(GALLERY).filter(([name]) => !SIZED_BY_THE_PAGE.includes(name));
  const body = cases
    .map(([name, markup]) => `<section title="${name}">${markup.replace('<details', '<details open')}</section>`)
    .join('\n');
  let html;
  before(async () => {
    html = await prerender(`${HEAD}<body style="margin:0">${body}`, options);
    writeFileSync(join(base, 'still.html'), html);
  });
  const eachChart = (page, read) =>
    page.evaluate(
      `[...document.querySelectorAll('section *')].filter((each) => each.shadowRoot?.querySelector('.drawing')).map((chart) => [chart.closest('section').title, (${read})(chart)])`,
    );

  it('is the same after a second run', async () => {
    assert.ok((await prerender(html, options)) === html);
  });

  for (const font of ['Liberation Sans', 'DejaVu Sans']) {
    it(`can be read at any width with no script, in ${font}`, async () => {
      const page = await open(url('/still.html'));
      await page.evaluate(`${PROBE};document.body.style.fontFamily = '${font}'`);
      for (const width of [290, 340, 417, 419, 560, 609, 800, 1000, 1500]) {
        await page.setViewport({ width, height: 900 });
        const found = await eachChart(page, 'problemsInChart');
        assert.equal(found.length, cases.length);
        assert.deepEqual(
          found.filter(([, problems]) => problems.length > 0),
          [],
          `at ${width} px`,
        );
      }
      await page.close();
    });
  }

  for (const width of [340, 1000]) {
    it(`comes alive at ${width} px with each chart as tall as it was, and drawn once`, async () => {
      const page = await open(url('/still.html'), width);
      await page.evaluate("document.body.style.fontFamily = 'sans-serif'");
      const heights = () => eachChart(page, '(chart) => chart.getBoundingClientRect().height');
      const before = await heights();
      await page.addScriptTag({ url: '/chartbook.min.js' });
      await settle(page);
      const moved = (await heights()).flatMap(([name, height], place) =>
        Math.abs(height - before[place][1]) > 1 ? `${name}: ${before[place][1]} to ${height}` : [],
      );
      assert.deepEqual(moved, []);
      const counts = await eachChart(
        page,
        "({ shadowRoot }) => shadowRoot.querySelectorAll('.drawing, figure, .surface, style').length",
      );
      assert.deepEqual(
        counts,
        cases.map(([name]) => [name, 3]),
      );
      await page.close();
    });
  }
});
