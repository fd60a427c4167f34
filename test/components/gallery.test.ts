import { GALLERY as CASES } from '../../stories/gallery.js';
import { HARD_CASES } from '../../stories/hard-cases.js';
import { PUBLISHED } from '../../stories/published.js';
import { assert, assertAccessible, findAll, mount, settled } from '../support/page.js';

const SPACED = 'line-height:1.5;letter-spacing:0.12em;word-spacing:0.16em';

/** Firefox adds a margin and the halo to the client rectangle of SVG text. No text is rotated. */
function boxOf(text) {
  const { x, y, width, height } = text.getBBox();
  const corner = new DOMPoint(x, y).matrixTransform(text.getScreenCTM());
  return new DOMRect(corner.x, corner.y, width, height);
}

/** Every piece of visible text in a chart, with the boxes of its lines. */
function textBoxes(chart) {
  const drawn = findAll(chart, '.drawing text').map((text) => ({
    text: text.textContent,
    boxes: [boxOf(text)],
    size: getComputedStyle(text).fontSize,
    isDrawn: true,
  }));
  const written = findAll(chart, '.heading bdi, .entry bdi, .footnote, .remark, .footer button, summary').map(
    (node) => ({
      text: node.textContent,
      boxes: [...node.getClientRects()],
      size: getComputedStyle(node).fontSize,
    }),
  );
  return [...drawn, ...written];
}

function problemsOf(chart) {
  const texts = textBoxes(chart);
  const [host, drawing] = [chart, findAll(chart, '.drawing')[0]].map((element) => element.getBoundingClientRect());
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  const isInside = (box, outer) =>
    box.left >= outer.left - 0.5 &&
    box.right <= outer.right + 0.5 &&
    box.top >= outer.top - 0.5 &&
    box.bottom <= outer.bottom + 0.5;
  const problems = texts.flatMap(({ text, boxes, size, isDrawn }, index) => [
    ...texts
      .slice(0, index)
      .filter((other) => other.boxes.some((a) => boxes.some((b) => overlap(a, b))))
      .map((other) => `"${text}" overlaps "${other.text}"`),
    ...(boxes.every((box) => isInside(box, isDrawn ? drawing : { ...host.toJSON(), top: host.top - 8 }))
      ? []
      : [`"${text}" is cut off`]),
    ...(parseFloat(size) < 12 ? [`"${text}" is ${size}`] : []),
    ...(/NaN|undefined|Infinity|0000000/.test(text) ? [`"${text}" is garbled`] : []),
  ]);
  if (host.right > chart.closest('main').getBoundingClientRect().right + 0.5)
    problems.push('the chart is wider than its parent');
  if (/NaN|Infinity/.test(findAll(chart, '.drawing')[0].outerHTML)) problems.push('a coordinate is not finite');
  if (texts.filter(({ isDrawn }) => isDrawn).length < 2 && chart.localName !== 'geo-map')
    problems.push('the axes have no labels');
  return problems;
}

async function show(markup, width, style = '') {
  const root = await mount(`<div style="${style}">${markup.replaceAll('src="data/', 'src="/data/')}</div>`, {}, width);
  root.querySelector('details')?.toggleAttribute('open');
  await settled();
  return [...root.querySelectorAll('*')].find((element) => element.toSVG);
}

describe('the gallery of hard cases', () => {
  for (const [name, markup] of Object.entries(CASES)) {
    it(`${name} has no text that overlaps or is cut off`, async () => {
      for (const [width, style] of [[280], [600], [1200], [1600], [320, SPACED], [640, 'font-size:200%']]) {
        const chart = await show(markup, width, style);
        assert.isUndefined(chart.error);
        assert.deepEqual(problemsOf(chart), [], `at ${width} px ${style ?? ''}`);
        chart.closest('main').remove();
      }
    });
  }

  it('has no axe violation on a phone, where notes are footnotes', async () => {
    await show([HARD_CASES.twelvePanels, HARD_CASES.crowdedNotes, PUBLISHED.forecast].join(''), 340);
    await assertAccessible();
  });

  for (const scheme of ['light', 'dark']) {
    it(`has no axe violation in ${scheme}`, async () => {
      await show(Object.values(CASES).join(''), 600, `color-scheme:${scheme};background:Canvas;color:CanvasText`);
      await assertAccessible();
    });
  }
});
