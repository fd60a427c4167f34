import {
  assert,
  assertAccessible,
  buttonNamed,
  csvUrl,
  find,
  findAll,
  focused,
  listen,
  mount,
  press,
  settled,
  status,
  tabTo,
  textsOf,
  type,
  until,
} from '../support/page.js';

const block = (code, attributes = '') =>
  `<codebook-block ${attributes}><script type="text/plain">${code}</script></codebook-block>`;
const output = (element) => find(element, '[part=output]').textContent;
const inSet = async (...blocks) => [
  ...(await mount(`<codebook-set name="s">${blocks.join('')}</codebook-set>`)).children,
];

describe('<codebook-block>', () => {
  for (const holder of ['', 'pre', 'textarea']) {
    it(`dedents and highlights code in ${holder || 'its text'}, and does not run it unasked`, async () => {
      const code = '\n    if (true) {\n      log("a"); // b\n    }\n  ';
      const element = await mount(
        `<codebook-block>${holder ? `<${holder}>${code}</${holder}>` : code}</codebook-block>`,
      );
      assert.equal(find(element, 'code').textContent, 'if (true) {\n  log("a"); // b\n}\n');
      assert.deepEqual([textsOf(element, '.keyword, .string, .comment'), output(element)], [['if', '"a"', '// b'], '']);
    });
  }

  it('copies its code', async () => {
    const element = await mount(block('log(1)', 'display-only'));
    let copied;
    Object.defineProperty(navigator, 'clipboard', {
      configurable: true,
      value: { writeText: async (text) => (copied = text) },
    });
    buttonNamed(element, 'Copy').click();
    await until(() => status(element) === 'Copied');
    delete navigator.clipboard;
    await element.run();
    assert.deepEqual([copied, buttonNamed(element, 'Run'), output(element)], ['log(1)', undefined, '']);
  });

  it('keeps text as text, takes markup only through html, and leaves the console alone', async () => {
    const { log } = console;
    const element = await mount(
      block(
        'log("<b>"); console.log(new Date(0), name); html("<i>a</i>"); html("<u>b</u>"); window.seen = window.console.log',
      ),
      { args: { name: '<s>' } },
    );
    const runs = listen(document, 'code-run');
    await element.run();
    assert.deepEqual(
      [output(element), textsOf(element, '[part=output] :is(b, s, i, u)')],
      ['<b>\n1970-01-01\n<s>\nb', ['b']],
    );
    assert.deepEqual([window.seen, console.log, runs.length], [log, log, 1]);
  });

  it('runs its set in order, once on load, each block with its own data', async () => {
    window.count = 0;
    const blocks = await inSet(
      block('log(total + data.rowCount)', `autorun src="${csvUrl('n\n1\n2', { delay: 30 })}"`),
      block('window.count++; const total = stats.sum([1, 9]); log(data)', 'autorun index="1"'),
    );
    blocks[0].parentElement.append(blocks[0]);
    await settled();
    assert.deepEqual([blocks.map(output), window.count], [['12\n', 'undefined\n'], 1]);
  });

  it('logs objects that make no table, and goes on', async () => {
    const element = await mount(block('const a = {}; a.a = a; display([a]); log(1)'));
    await element.run();
    assert.equal(output(element), '[object Object]\n1\n');
  });

  it('displays tables, charts and returned values, whose events stay inside', async () => {
    const code = `const chart = document.createElement('bar-chart'); chart.data = readCsv('k,n\\na,1'); display(chart); console.table([{ a: 1 }]); const Table = 7; return Table`;
    const [element, next] = await inSet(block(code), block('log("not reached")'));
    const loads = listen(document, 'data-load');
    await element.run();
    const [chart, table] = findAll(element, 'bar-chart, data-table');
    await Promise.all([chart.ready, table.ready]);
    assert.deepEqual(
      [chart.plotted.toRows(), table.table.toRows(), output(element), output(next), loads],
      [[['a', 1]], [[1]], '7\n', '', []],
    );
  });

  it('shows that it is busy, and does not mix two runs', async () => {
    const gates = [];
    const element = await mount(
      block('const id = gates.length; log(id); await new Promise((open) => gates.push(open)); log(id)'),
      { args: { gates } },
    );
    const runs = [];
    for (const count of [1, 2]) {
      runs.push(element.run());
      await until(() => gates.length === count);
    }
    gates[0]();
    await runs[0];
    assert.deepEqual([textsOf(element, '.run'), find(element, '.frame').ariaBusy], [['Running…'], 'true']);
    gates[1]();
    await runs[1];
    assert.deepEqual([output(element), textsOf(element, '.run')], ['1\n1\n', ['Run']]);
  });

  for (const code of ['for (let i = 0; i < 1e5; i++) log(i)', 'log(Array(1e5).fill("x").join("\\n"))']) {
    it(`caps the output of ${code}`, async () => {
      const element = await mount(block(code));
      await element.run();
      assert.deepEqual(output(element).split('\n').slice(2000), ['… 98,000 more lines are not shown.', '']);
      await assertAccessible();
    });
  }

  it('shows an error under its block, with its line there, after earlier output', async () => {
    const blocks = await inSet(
      block('log(1)\nconst fail = () => {\n  throw new RangeError("<no>")\n}'),
      block('log(2)\nfail()'),
      block('log(3)'),
    );
    const errors = listen(blocks[1], 'code-error');
    await blocks[2].run();
    assert.deepEqual(blocks.map(output), ['1\n', '2\nLine 2: RangeError: <no> (thrown in block 1, line 3)', '']);
    assert.deepEqual(
      [errors[0].line, errors[0].error.name, textsOf(blocks[1], '.failed')],
      [2, 'RangeError', ['fail()']],
    );
  });

  it('names the block with a syntax error, and one whose data is missing', async () => {
    const blocks = await inSet(block('log(1)'), block('const log = 1'));
    await blocks[0].run();
    assert.match(blocks.map(output).join('|'), /^\|SyntaxError: Block 2 of this set/);
    const lost = await mount(block('log(data)', `src="${csvUrl('', { status: 404 })}"`));
    await lost.run();
    assert.match(output(lost), /404/);
  });

  it('writes to the output that it names, errors too', async () => {
    const element = await mount(`${block('log(1); throw 2', 'data-codebook-log="there"')}<pre id="there"></pre>`);
    await element.run();
    assert.deepEqual([output(element), element.nextSibling.textContent], ['', '1\n2']);
  });

  it('is edited, run, reset and left by keyboard alone', async () => {
    const element = await mount(block('if (true) {', 'editable'));
    const editor = find(element, 'textarea');
    await tabTo(element, editor);
    await press('Control+End', 'Enter');
    await type('log(1)\n}');
    assert.deepEqual([editor.value, output(element)], ['if (true) {\n  log(1)\n  }', '']);
    await press('Control+Enter');
    await until(() => status(element) === 'Finished. 1');
    await press('Tab', 'Tab', 'Enter');
    assert.deepEqual([editor.value, focused(element)], ['if (true) {', buttonNamed(element, 'Reset')]);
    await press('Shift+Tab', 'Shift+Tab', 'Control+z');
    assert.include(find(element, 'code').textContent, 'log(1)');
    for (const scheme of ['light', 'dark']) {
      element.parentElement.style.cssText = `color-scheme:${scheme};background:Canvas;color:CanvasText`;
      await assertAccessible();
    }
    await press('Tab', 'Tab', 'Tab');
    assert.equal(focused(element), buttonNamed(element, 'Copy'));
  });

  it("never autoruns a reader's edits", async () => {
    const element = await mount(block('log(1)', 'editable'));
    await tabTo(element, find(element, 'textarea'));
    await type('log(2);');
    element.autorun = true;
    await element.ready;
    assert.equal(output(element), '1\n');
  });
});

describe('a block with a named log', () => {
  const withLog = (code) =>
    mount(`<codebook-block data-codebook-log="named">${code}</codebook-block><pre id="named"></pre>`);

  it('announces what it wrote there', async () => {
    const block = await withLog("log('answer 42')");
    await block.run();
    assert.equal(status(block), 'Finished. answer 42');
  });
});
