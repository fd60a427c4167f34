import {
  assert,
  buttonNamed,
  find,
  focused,
  listen,
  mount,
  mouse,
  pointOf,
  settled,
  sleep,
  textsOf,
  until,
} from '../support/page.js';

async function edited(code, attributes = 'timeout="0.2"') {
  const block = await mount(`<codebook-block editable ${attributes}>log(1)</codebook-block>`);
  Object.assign(find(block, 'textarea'), { value: code }).dispatchEvent(new Event('input'));
  await settled();
  return block;
}
const output = (block) => textsOf(block, '[part=output]')[0];

describe("a reader's code that never pauses", () => {
  for (const code of [
    'while (true) {}',
    'for (;;);',
    'do; while (1)',
    'const list = [1]; for (const each of list) list.push(list.length % 1000 ? each : list.slice(-9).join().length)',
    'while (true) { try { while (true); } catch {} }',
    'while (true) await null',
    'const fib = (n) => n < 2 ? n : fib(n - 1) + fib(n - 2); fib(99)',
  ])
    it(`is stopped: ${code}`, async () => {
      const block = await edited(`log('before');\n${code}`);
      await block.run();
      assert.match(output(block), /^before Line 2: The code was stopped, because it ran for 0\.2 seconds/);
    });

  it('has 5 seconds, unless timeout says otherwise', async () => {
    const block = await edited('while (true);', '');
    await block.run();
    assert.match(output(block), /ran for 5 seconds/);
  });

  it('is let be if it pauses, as is the code of the author', async () => {
    const block = await edited(
      'for (let n = 0; n < 8; n++) await new Promise((done) => setTimeout(done, 50)); log("done")',
    );
    await block.run();
    assert.equal(output(block), 'done');
    const own = await mount('<codebook-block>log(String(() => { while (x) y(); }))</codebook-block>');
    await own.run();
    assert.equal(output(own), '() => { while (x) y(); }');
  });
});

it('Stop ends a run that is waiting, and its loop', async () => {
  const block = await mount(
    '<codebook-block set="s">for (;;) { state.turns++; await new Promise((done) => setTimeout(done, 10)); }</codebook-block><codebook-block set="s">log("next")</codebook-block>',
    { args: { state: { turns: 0 } } },
  );
  const errors = listen(block, 'code-error');
  assert.isUndefined(buttonNamed(block, 'Stop'));
  const run = block.run();
  await until(() => block.args.state.turns > 2);
  await mouse('click', pointOf(buttonNamed(block, 'Stop')));
  await run;
  const { turns } = block.args.state;
  await sleep(100);
  assert.deepEqual(
    [output(block), output(block.nextSibling), block.args.state.turns, errors.length],
    ['The run was stopped.', '', turns, 1],
  );
  assert.equal(focused(block), buttonNamed(block, 'Run'));
});
