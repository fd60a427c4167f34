import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { prerender } from '../../render/index.js';

const CSV = 'shop,sales\nNorth,12\nMill,9\nBrook,3';
const SHADOW = /<template shadowrootmode="open">[^]*?<\/template>/g;
const shadowsOf = (html) => html.match(SHADOW) ?? [];
const wordsOf = (shadow) =>
  shadow
    .replace(/<style>[^]*?<\/style>/, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

const PAGE = `\ufeff<!DOCTYPE html>\r\n<HTML lang=en><meta charset=utf-8><!-- <bar-chart> -->
<p>Caf&eacute; 😀 <BAR-CHART from='d' heading="a > b"><chart-note x=Mill>Shut in May</chart-note></BAR-CHART>
<csv-data id=d>${CSV}</csv-data><bar-chart from=d></bar-chart><bar-chart from=d></bar-chart>
<data-table from=d page-size=2 sort=sales></data-table><stats-table from=d></stats-table>
<script>const text = '<bar-chart></bar-chart>';</script>
<codebook-block autorun>globalThis.hasRun = true</codebook-block>`;

describe('prerender', () => {
  it('adds a shadow root to each element, and changes no other character', async () => {
    const html = await prerender(PAGE);
    assert.equal(shadowsOf(html).length, 6);
    assert.equal(html.replace(SHADOW, ''), PAGE);
    assert.equal('hasRun' in globalThis, false);
  });

  it("has a chart's notes, a table's first page and an analysis", async () => {
    const [chart, , , , table, analysis] = shadowsOf(await prerender(PAGE)).map(wordsOf);
    assert.match(chart, /a &gt; b .*Shut in May/);
    assert.match(table, /Brook 3 Mill 9 Rows 1–2 of 3/);
    assert.match(analysis, /sales 3 .* 8\b/);
  });

  it('changes nothing the second time, nor when pages are drawn side by side', async () => {
    const [first, second] = await Promise.all([prerender(PAGE), prerender(PAGE)]);
    assert.ok(first === second && first === (await prerender(first)));
  });

  it('replaces what is out of date', async () => {
    const change = (html) => html.replace('Mill,9', 'Mill,7');
    assert.ok((await prerender(change(await prerender(PAGE)))) === (await prerender(change(PAGE))));
  });

  it('keeps text as text', async () => {
    const csv = '<script type="text/csv">a,b\n</template><img src=x>,1\n"""><i>",2</script>';
    const html = await prerender(`<bar-chart heading="</style><u>">${csv}</bar-chart><data-table>${csv}</data-table>`);
    assert.deepEqual(
      shadowsOf(html).map((shadow) => [/<(?:img|i|u)\b/.test(shadow), shadow.includes('&lt;img src=x&gt;')]),
      [
        [false, true],
        [false, true],
      ],
    );
  });

  it('writes only ASCII into a page that names no encoding', async () => {
    const html = await prerender(`<data-table page-size="2">${CSV}</data-table>`);
    assert.match(html, /^[\0-\x7f]*Rows 1&#8211;2[\0-\x7f]*$/);
  });

  it('leaves to the browser what has no rows yet, is kept out, or follows a database', async () => {
    const page = `<bar-chart></bar-chart><csv-data id="p" picker></csv-data><data-table from="p"></data-table>
      <div data-no-prerender><csv-data id="k" src="https://example.invalid/a.csv"></csv-data></div><bar-chart from="k"></bar-chart>
      <sql-data id="s" src="https://example.invalid" table-name="t"></sql-data><bar-chart from="s"></bar-chart>`;
    const warnings = [];
    assert.equal(await prerender(page, { onWarning: ({ code, line }) => warnings.push([code, line]) }), page);
    assert.deepEqual(warnings, [['network-refused', 3]]);
  });

  it('takes out a shadow root that is no longer wanted', async () => {
    const keptOut = (html) => html.replace('<bar-chart', '<bar-chart data-no-prerender');
    const page = `<bar-chart>${CSV}</bar-chart>`;
    assert.equal(await prerender(keptOut(await prerender(page))), keptOut(page));
  });

  const FAULTY = `<bar-chart>${CSV}</bar-chart>\n<csv-data id="d" src="absent.csv"></csv-data><data-table from="d"></data-table>`;

  it('rejects with the place of an error', () =>
    assert.rejects(prerender(FAULTY), { code: 'not-prerendered', message: /^<csv-data> on line 5 .*absent\.csv/ }));

  it('goes on past an error that onError takes, which is told once', async () => {
    const errors = [];
    assert.equal(
      shadowsOf(await prerender(FAULTY, { onError: ({ code, line }) => errors.push([code, line]) })).length,
      1,
    );
    assert.deepEqual(errors, [['missing-file', 5]]);
  });

  it("tells a source's warning once, however many follow it", async () => {
    const warnings = [];
    await prerender(`<csv-data id="d">${CSV}\nWell,oops</csv-data>${'<data-table from="d"></data-table>'.repeat(3)}`, {
      onWarning: ({ tag }) => warnings.push(tag),
    });
    assert.deepEqual(warnings, ['csv-data']);
  });
});
