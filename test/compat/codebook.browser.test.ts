import { codebook } from '../../compat/codebook/index.js';
import { assert, mount, sleep, textsOf } from '../support/page.js';

const block = (code, attributes = '') =>
  `<script type="text/plain" class="js-codebook__block" ${attributes} data-codebook-log="log">${code}</script>`;
const page = (...blocks) =>
  mount(
    `<pre id="log">old</pre><pre id="other"></pre><div id="html">kept</div>${blocks.map((each) => (each.startsWith('<') ? each : block(each))).join('')}`,
  );
const text = (id = 'log') => document.getElementById(id).textContent;
const failure = (promise) =>
  promise.then(
    () => assert.fail('it did not reject'),
    (error) => error,
  );
const inSet = (name, code) => block(code, `data-codebook-set="${name}"`);
const indexed = (index, code) => block(code, `data-codebook-index="${index}"`);

describe('codebook.run', () => {
  const LOGS = {
    'orders by index, then by place': [
      ["const a=2; log('x')", 'log(a*3)', indexed(10, "log('first')"), indexed(9, "log('zero')")],
      'zero\nfirst\nx\n6\n',
    ],
    'takes negative, fractional, tied and bad indexes': [
      [
        indexed('x', 'log(5)'),
        indexed(0.5, 'log(3)'),
        indexed(0.5, 'log(4)'),
        indexed(-1, 'log(1)'),
        indexed(0, 'log(2)'),
      ],
      '1\n2\n3\n4\n5\n',
    ],
    'prints local dates': [['log(new Date(2031,2,4), new Date(2031,2,4,5,6,7))'], '2031-03-04\n2031-03-04 05:06:07\n'],
    'prints local dates from before standard time': [['log(new Date(1850,0,1))'], '1850-01-01\n'],
    'prints JSON with tabs': [['log({a:[1]}, null)'], '{\n\t"a": [\n\t\t1\n\t]\n}\nnull\n'],
    'prints what JSON cannot': [
      ['const c={}; c.c=c; log(undefined, NaN, 5n, Symbol("s"), new TypeError("x"), c, new Date(NaN))'],
      'undefined\nNaN\n5\nSymbol(s)\nTypeError: x\n[object Object]\nInvalid Date\n',
    ],
    'lets sets interleave': [
      ["await new Promise((r) => setTimeout(r, 30)); log('a')", inSet('b', "log('b')")],
      'b\na\n',
    ],
    'waits for an awaiting block': [['await 0; log(1)', 'log(2)'], '1\n2\n'],
    'hoists functions, and is strict': [['log(later(), this)', 'function later() { return 1 }'], '1\nundefined\n'],
    "ends a block's last statement": [
      ['const a = 1 // note', '[a].forEach((x) => log(x))', '(() => log(2))()'],
      '1\n2\n',
    ],
    'ends the set on return': [['log(1); return 5', 'log(2)'], '1\n'],
    'shares nothing between sets or with the page': [
      ['var mine = 1', inSet('b', 'log(typeof mine, typeof window.mine, typeof stats)')],
      'undefined\nundefined\nundefined\n',
    ],
    'logs markup and entities as text': [["log('<b>', '&amp;')"], '<b>\n&amp;\n'],
    'takes odd set names in the order of the page': [[inSet('constructor', 'log(1)'), inSet('2', 'log(2)')], '1\n2\n'],
    'never runs an inert block': [
      ['<pre class="js-codebook__inert" data-codebook-log="log">log(0)</pre>', 'log(1)'],
      '1\n',
    ],
  };
  for (const [title, [blocks, expected]] of Object.entries(LOGS)) {
    it(title, async () => {
      await page(...blocks);
      assert.isUndefined(await codebook.run());
      assert.equal(text(), expected);
    });
  }

  it('resolves when there is nothing to run', async () => assert.isUndefined(await codebook.run()));

  it('writes to the block that is running, and to nothing afterwards', async () => {
    await page(
      'const say=x=>log(x); setTimeout(() => say("late"))',
      block('say(1)', 'data-codebook-log="other"'),
      block('say(2); html("no")', 'data-codebook-log="gone"'),
    );
    await codebook.run();
    await sleep(10);
    assert.deepEqual([text(), text('other'), text('html')], ['', '1\n', 'kept']);
  });

  it('replaces an HTML output, and reads the page afresh', async () => {
    await page(block('html("<i>a</i>"); html("<b>b</b>")', 'data-codebook-html="html"'));
    await codebook.run();
    assert.equal(document.getElementById('html').innerHTML, '<b>b</b>');
    document.querySelector('.js-codebook__block').textContent = 'log(1)';
    await codebook.run();
    assert.deepEqual([text(), text('html')], ['1\n', 'b']);
  });

  it('rejects with what was thrown, keeps earlier output, and still runs the other sets', async () => {
    await page(
      inSet('bad', 'log(0'),
      "log(1); throw 'x'",
      'log(2)',
      inSet('slow', 'await new Promise((r) => setTimeout(r, 10)); log(3)'),
    );
    assert.instanceOf(await failure(codebook.run()), SyntaxError);
    assert.equal(text(), '1\n3\n');
    assert.deepEqual([await failure(codebook.runSet()), text()], ['x', '1\n']);
  });

  it('runs nothing of a set with a syntax error, and names the block', async () => {
    await page('let a; log(1)', 'let a');
    assert.deepEqual([/^Block 2/.test((await failure(codebook.run())).message), text()], [true, '']);
  });

  it('shares a set with elements, and runs an element that has none on its own', async () => {
    const root = await mount(
      `<div>${inSet('s', 'const n = 4')}<codebook-block set="s">log(n)</codebook-block><codebook-block>log(typeof n)</codebook-block></div>`,
    );
    await codebook.run();
    assert.deepEqual(
      [...root.querySelectorAll('codebook-block')].map((each) => textsOf(each, '[part=output]')[0]),
      ['4', 'undefined'],
    );
    assert.instanceOf(await failure(codebook.runSet()), RangeError);
  });
});

describe('codebook.runSet', () => {
  it('finds a set by its own name, then by the nearest named ancestor with the class', async () => {
    const inner = `<div class="js-codebook__set" data-codebook-set=""><div data-codebook-set="no">${block('log(1)')}${inSet('own', 'log(2)')}${inSet('', 'log(3)')}</div></div>`;
    await page(`<div class="js-codebook__set" data-codebook-set="outer">${inner}</div>`);
    await codebook.runSet('outer');
    assert.equal(text(), '1\n3\n');
    assert.match(String(await failure(codebook.runSet('no'))), /^RangeError.*"no"/);
  });

  it('passes the very values of args, which a block may declare again', async () => {
    await page('list.push(1); const other = 2; log(other)');
    const args = { list: [], other: 0 };
    for (const given of [[args], ['', args], [undefined, args], ['default', args]]) await codebook.runSet(...given);
    assert.deepEqual([args.list.length, text()], [4, '2\n']);
  });

  it('refuses reserved keys and keys that are no identifiers', async () => {
    await page('log(1)');
    assert.include((await failure(codebook.runSet({ _$html: 1 }))).message, '_log, _$log, log, _html, _$html, html');
    for (const key of ['a-b', 'a,b', 'class', ''])
      assert.instanceOf(await failure(codebook.runSet({ [key]: 1 })), SyntaxError);
    assert.notInclude(text(), '1');
  });
});

describe('codebook.tidy', () => {
  it('takes off tabs or spaces, keeps markup, and changes nothing a second time', async () => {
    const root = await mount(
      '<div><code class="js-codebook__block">\n\n\t\tif (a) {\n\t\t\tb();\n\tc\n\t\t}\n\t</code><code class="js-codebook__inert">\n  <b>a\n </b> b\n</code></div>',
    );
    for (let round = 0; round < 2; round++) {
      codebook.tidy();
      assert.deepEqual(
        [...root.children].map((each) => each.innerHTML),
        ['if (a) {\n\tb();\n\tc\n}', '<b>a\n</b>b'],
      );
    }
  });
});
