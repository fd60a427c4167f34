import assert from 'node:assert/strict';
import { it } from 'node:test';
import { GUARD_NAME, withChecks } from '../../../src/codebook/loop-guard.js';

/** Each has what could mislead a reader of tokens, and at least one loop or call. */
const PROGRAMS = [
  'let n = 0; if (n) for (;;) n++; else while (n < 3) n++; return n',
  'let n = 0; outer: for (const a of [1, 2]) for (const b in [1, 2]) { if (b) continue outer; n++ } return n',
  'let n = 0; do n++\nwhile (n < 3)\n{ n += 10 } return n',
  'let n = 0; do { n++ } while (n < 3); return n',
  'const o = { for(a) { return a }, while: (a) => a + 1 }; return o.for(1) + o.while(1) + Symbol.for("k").description',
  'const mix = (B) => class extends B {}; class A extends mix(Object) { get n() { return 2 } } return new A().n',
  'let text = "while (1) {}" + `for (;;) ${[1].map((a) => ({ a }).a)}` + /while (x)/.source; // for (;;)\nreturn text',
  'let n = 0; switch (n) { case 0: while /* c */ (n < 2) /* d */ { n++ } } return n',
  'const add = (a) => (b) => a ? a + b : 0, both = (add(1)(2), 4); return both + add(2)(3)',
  'function* up(from = (() => 1)()) { while (from < 4) yield from++ } return [...up()].join()',
];

for (const code of PROGRAMS)
  it(`keeps the meaning and the lines of: ${code}`, () => {
    let count = 0;
    const checked = withChecks(code, true);
    assert.equal(
      new Function(GUARD_NAME, checked)(() => !++count),
      new Function(code)(),
    );
    assert.ok(count > 0);
    assert.equal(checked.split('\n').length, code.split('\n').length);
  });
