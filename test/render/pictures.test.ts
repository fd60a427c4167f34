import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Resvg } from '@resvg/resvg-js';
import { setMessages } from '../../components/elements.js';
import { renderPng, renderSvg } from '../../render/index.js';
import { seededRandom } from '../../src/stats/index.js';
import { useFolder } from '../support/install.js';
import { useServer } from '../support/site.js';

const CSV = 'shop,sales\nNorth,1200.5\nMill,900\nBrook,300';
const bars = (attributes = '', inside = CSV) => `<bar-chart ${attributes}>${inside}</bar-chart>`;
const textsOf = (svg) => [...svg.matchAll(/<text [^>]*>([^<]*)/g)].map(([, text]) => text);
const barsOf = (svg) =>
  [.../<g clip-path[^>]*>(.*?)<\/g>/.exec(svg)[1].matchAll(/<rect [^>]*height="([\d.]+)" fill="([^"]*)"/g)].map(
    ([, height, fill]) => ({ height: Number(height), fill }),
  );
const backgroundOf = (svg) => /<\/desc><rect [^>]*fill="([^"]*)"/.exec(svg)[1];

describe('renderSvg', () => {
  it('gives the first chart whole, with bars in proportion', async () => {
    const svg = await renderSvg(
      `<p>Text</p>${bars('heading="Sales" description="In May" note="Data: till"')}${bars('heading="Second"')}`,
      { width: 500 },
    );
    assert.match(
      svg,
      /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg" width="500" .*<title>Sales<\/title><desc>Bar chart of sales by shop\./,
    );
    assert.deepEqual(
      textsOf(svg).filter((text) => /[a-z]/.test(text) && text !== 'sales'),
      ['Sales', 'In May', 'North', 'Mill', 'Brook', 'Data: till'],
    );
    const [, mill, brook] = barsOf(svg);
    assert.ok(Math.abs(mill.height - 3 * brook.height) < 0.1);
    assert.doesNotMatch(svg, /var\(|light-dark|color-mix|currentcolor/i);
  });

  it('keeps text as text', async () => {
    const svg = await renderSvg(
      bars('heading="<b> &amp; &quot;q&quot;\x01"', '<script type="text/csv">a,b\n<img src=x>,1\n]]>,2</script>'),
    );
    assert.deepEqual(
      textsOf(svg).filter((text) => text.includes('&')),
      ['&lt;b&gt; &amp; &quot;q&quot;', '&lt;img src=x&gt;', ']]&gt;'],
    );
    assert.equal(new Resvg(svg).width, 720);
  });

  it('reads data from every kind of child', async () => {
    const expected = await renderSvg(bars());
    const rows = CSV.split('\n').map((line) => `<tr><td>${line.replace(',', '<td>')}`);
    const holders = ['pre', 'textarea', 'template'].map((tag) => `<${tag}>\n${CSV}</${tag}>`);
    for (const inside of [...holders, `<pre><code>${CSV}</code></pre>`, `<table>${rows.join('')}</table>`])
      assert.equal(await renderSvg(bars('', inside)), expected);
  });

  it('takes its locale from the element, the page or the option, in that order', async () => {
    const labelOf = async (markup, locale?) =>
      textsOf(await renderSvg(markup, { locale })).find((text) => /200.5/.test(text));
    assert.equal(await labelOf(bars('show-values')), '1,200.5');
    assert.equal(await labelOf(bars('show-values'), 'de'), '1.200,5');
    assert.equal(await labelOf(`<div lang="en">${bars('show-values')}</div>`, 'de'), '1,200.5');
    assert.equal(await labelOf(`<div lang="en">${bars('show-values locale="de"')}</div>`), '1.200,5');
  });

  it('uses the phrases of setMessages', async () => {
    setMessages('eo', { 'summary.categories': '{count} kategorioj.' });
    assert.match(await renderSvg(bars(), { locale: 'eo' }), /3 kategorioj/);
  });

  it('follows from, join and the filters of other elements', async () => {
    const markup = `<bar-chart from="d" join="k" join-on="shop" x="name" y="sales"></bar-chart><data-filter from="d" value="sales > 500"></data-filter>
      <csv-data id="d">${CSV}</csv-data><csv-data id="k">shop,name\nNorth,Nord\nMill,Moulin\nBrook,Ruisseau</csv-data><line-graph src="missing.csv"></line-graph>`;
    assert.deepEqual(
      textsOf(await renderSvg(markup)).filter((text) => /^(?:Nord|Moulin|Ruisseau)/.test(text)),
      ['Nord', 'Moulin'],
    );
  });

  it('gives charts that differ different ids, so that they can share a page', async () => {
    const ids = await Promise.all(
      [400, 500].map(async (width) => /clipPath id="([^"]*)"/.exec(await renderSvg(bars(), { width }))[1]),
    );
    assert.notEqual(...ids);
  });

  it('knows tags with a prefix', async () => {
    assert.equal(await renderSvg(bars().replaceAll('bar-', 'cb-bar-'), { prefix: 'cb' }), await renderSvg(bars()));
  });

  it('leaves the globals without a DOM', async () => {
    await renderSvg(bars());
    assert.deepEqual(
      ['document', 'window', 'HTMLElement'].filter((name) => name in globalThis),
      [],
    );
  });

  it('tells of warnings with their places', async () => {
    const warnings = [];
    await renderSvg(`\n\n${bars('src="data:,a,b%0Ax,1%0Ay,2%0Az,oops%0Aw,4%0A"', '')}`, {
      onWarning: (each) => warnings.push(each),
    });
    assert.deepEqual(
      warnings.map(({ tag, line, srcLine }) => [tag, line, srcLine]),
      [['bar-chart', 3, 4]],
    );
  });

  it('names every series, however long the legend', async () => {
    const rows = Array.from({ length: 25 }, (_, place) => `May,Shop ${place},${place + 1}`);
    const svg = await renderSvg(bars('x="a" series="b" stacked', `a,b,c\n${rows.join('\n')}`));
    assert.equal(new Set(textsOf(svg).filter((text) => text.startsWith('Shop'))).size, 25);
  });

  it('warns of a misspelt attribute, and gives the line in the page of a row inside the element', async () => {
    const warnings = [];
    const inside = `\n<chart-note x="Mill">Shut</chart-note>\n<pre>\n\n${CSV}\nWell,oops</pre>`;
    await renderSvg(`\n${bars('class="a" data-x="1" agregate="sum"', inside)}`, {
      onWarning: ({ line, message }) => warnings.push([line, /aggregate|oops/.exec(message)[0]]),
    });
    assert.deepEqual(warnings, [
      [2, 'aggregate'],
      [10, 'oops'],
    ]);
  });

  const REFUSED = [
    ['<p>None</p>', {}, 'no-chart'],
    [`<template>${bars()}</template>`, {}, 'no-chart'],
    [bars('', ''), {}, 'no-chart'],
    [bars('where="sales > 9999"'), {}, 'no-chart'],
    [bars('y="prize"'), {}, 'unknown-column'],
    [bars('from="nobody"', ''), {}, 'missing-source'],
    [bars('colors="red;background:url(x)"'), {}, 'bad-option'],
    [`<bar-chart id="a" from="b"></bar-chart><csv-data id="b" from="a"></csv-data>`, {}, 'circular-source'],
    [
      `<csv-data id="d">${CSV}</csv-data><data-filter from="d" value="prize > 1"></data-filter>${bars('from="d"', '')}`,
      {},
      'unknown-column',
    ],
    [undefined, {}, 'bad-input'],
    ...[{ width: 0 }, { width: 'wide' }, { widht: 500 }, { dark: 'false' }, { locale: '?' }, { base: 5 }].map(
      (options) => [bars(), options, 'bad-option'],
    ),
  ];
  for (const [markup, options, code] of REFUSED)
    it(`refuses ${JSON.stringify([markup?.slice(0, 50), options])} with ${code}`, () =>
      assert.rejects(renderSvg(markup, options), { name: 'ChartbookError', code }));

  it('keeps a million markers of many colours under 500 kB', async () => {
    const [random, base] = [seededRandom(1), useFolder()];
    const rows = Array.from({ length: 1e6 }, () => [0, 0, 0].map(() => (random() * 1000) | 0).join());
    writeFileSync(join(base, 'noise.csv'), `a,b,c\n${rows.join('\n')}\n`);
    const svg = await renderSvg('<scatter-plot src="noise.csv" x="a" y="b" color-by="c">', { base, width: 1400 });
    assert.match(svg, /<image /);
    assert.ok(svg.length < 500_000, String(svg.length));
  });
});

describe("a picture's styles", () => {
  const fillOf = async (page, attributes = '', options = {}) =>
    barsOf(await renderSvg(page + bars(attributes), options))[0].fill;
  const CASES = [
    ['', 'colors="rebeccapurple"', 'rgb(102, 51, 153)'],
    ['', 'colors="hsl(120 100% 25%)"', 'rgb(0, 128, 0)'],
    ['', 'style="--chartbook-color-1: teal"', 'rgb(0, 128, 128)'],
    ['<style>:root { --brand: #f00 } bar-chart { --chartbook-color-1: var(--brand) }</style>', '', 'rgb(255, 0, 0)'],
    [
      '<style>#a { --chartbook-color-1: red } .b.b { --chartbook-color-1: lime }</style>',
      'id="a" class="b"',
      'rgb(255, 0, 0)',
    ],
    ['<style>* { --chartbook-color-1: lime !important }</style>', 'style="--chartbook-color-1: red"', 'rgb(0, 255, 0)'],
    ['<style>bar-chart::part(bar) { fill: navy } line-graph::part(bar) { fill: red }</style>', '', 'rgb(0, 0, 128)'],
    [
      '<style>@media print { * { --chartbook-color-1: red } } a:hover::after, *:nonsense { color: red } }{</style>',
      '',
      'rgb(46, 107, 197)',
    ],
    ['<style>:root { --a: var(--b); --b: var(--a) }</style>', 'colors="var(--a, navy)"', 'rgb(0, 0, 128)'],
  ];
  for (const [page, attributes, fill] of CASES)
    it(`${page}${attributes} gives ${fill}`, async () => assert.equal(await fillOf(page, attributes), fill));

  it('follow dark, whatever text colour the page has', async () => {
    const page =
      '<style>body { color: #222; background: ivory } @media (prefers-color-scheme: dark) { body { --chartbook-color-1: lime } }</style>';
    const [light, dark] = await Promise.all([false, true].map((dark) => renderSvg(page + bars(), { dark })));
    assert.deepEqual(
      [light, dark].map((svg) => [backgroundOf(svg), barsOf(svg)[0].fill]),
      [
        ['rgb(255, 255, 240)', 'rgb(46, 107, 197)'],
        ['rgb(18, 18, 18)', 'rgb(0, 255, 0)'],
      ],
    );
  });

  it('are dark on a page that is', async () => {
    assert.equal(await fillOf('<body style="color: #eee; background: #111">'), 'rgb(89, 162, 250)');
  });

  it('set the height and the size of text', async () => {
    const svg = await renderSvg(`<body style="font: 32px/1.2 serif">${bars('style="--chartbook-height: 10em"')}`);
    assert.match(svg, /<svg width="688" height="260".*font-size="26px"/);
  });
});

describe('renderPng', () => {
  it('is twice the size unless scale says otherwise', async () => {
    const widthOf = async (scale?) => Buffer.from(await renderPng(bars(), { width: 400, scale })).readUInt32BE(16);
    assert.deepEqual([await widthOf(), await widthOf(1)], [800, 400]);
  });

  it('names the characters that no font has', async () => {
    const warnings = [];
    await renderPng(bars('heading="Ελλάδα \u{10ab3}"'), { onWarning: ({ message }) => warnings.push(message) });
    assert.match(warnings.join(), /^This machine has no font for \u{10ab3},/u);
  });

  it('refuses a picture that would fill the memory', () =>
    assert.rejects(renderPng(bars(), { width: 4000, scale: 8 }), { code: 'picture-too-large' }));
});

describe('the files that markup may read', () => {
  const folder = useFolder();
  const base = join(folder, 'site');
  mkdirSync(join(base, 'posts'), { recursive: true });
  mkdirSync(join(folder, 'site-old'));
  for (const path of ['site/sales 100%.csv', 'site/a.csv', 'secret.csv', 'site-old/a.csv'])
    writeFileSync(join(folder, path), `${CSV}\n`);
  symlinkSync(join(folder, 'secret.csv'), join(base, 'link.csv'));
  let requests = 0;
  const url = useServer((_, response) => response.end(`${CSV}\n`, () => requests++));
  const draw = async (src, options = {}) =>
    barsOf(await renderSvg(bars(`src="${src}"`, ''), { base, ...options })).length;

  for (const [src, options] of [
    ['a.csv?v=2#top'],
    ['/a.csv', { page: 'posts/one.html' }],
    ['../a.csv', { page: 'posts/one.html' }],
    ['/blog/a.csv', { basePath: 'blog' }],
    ['sales 100%.csv'],
    [join(base, 'a.csv')],
    ['a.csv', { base: pathToFileURL(base) }],
  ])
    it(`include ${src.replace(folder, '')} ${Object.keys(options ?? {})}`, async () =>
      assert.equal(await draw(src, options), 3));

  for (const src of [
    '../secret.csv',
    '%2e%2e/secret.csv',
    '..\\secret.csv',
    '/../secret.csv',
    '../site-old/a.csv',
    'link.csv',
    join(folder, 'secret.csv'),
    pathToFileURL(join(folder, 'secret.csv')).href,
  ])
    it(`include ${src.replace(folder, '')} only with allowOutside`, async () => {
      const [allowed, refused] = await Promise.allSettled([draw(src, { allowOutside: true }), draw(src)]);
      assert.deepEqual([allowed.value, refused.reason?.code], [3, 'outside-base']);
    });

  it('include an address only with allowNetwork', async () => {
    const follower = `<sql-data id="s" src="${url()}" table-name="t"></sql-data>${bars('from="s"', '')}`;
    const others = [
      follower,
      `<geo-map shapes="${url('/a.json')}">${CSV}</geo-map>`,
      `<base href="${url()}">${bars('src="a.csv"', '')}`,
    ];
    for (const markup of [bars(`src="${url()}"`, ''), ...others])
      await assert.rejects(renderSvg(markup, { base, allowOutside: true }), { code: 'network-refused' });
    await renderSvg(`<link rel="stylesheet" href="${url('/a.css')}">${bars()}`);
    assert.equal(requests, 0);
    assert.equal(await draw(url(), { allowNetwork: true }), 3);
  });

  it('say where a missing one was looked for', async () => {
    await assert.rejects(
      draw('b.csv'),
      (error) => error.code === 'missing-file' && error.message.includes(join(base, 'b.csv')),
    );
    await assert.rejects(draw('posts'), { code: 'unreadable-file' });
  });

  it('are read afresh at each call', async () => {
    writeFileSync(join(base, 'live.csv'), 'a,b\nx,1\n');
    assert.equal(await draw('live.csv'), 1);
    writeFileSync(join(base, 'live.csv'), 'a,b\nx,1\ny,2\n');
    assert.equal(await draw('live.csv'), 2);
  });
});
