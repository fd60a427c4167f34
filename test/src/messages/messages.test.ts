import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { readCsv } from '../../../src/data.js';
import { english } from '../../../src/messages/english/all.js';
import { translateNotice } from '../../../src/messages/notice.js';
import { say } from '../../../src/messages/phrase.js';
import { setMessages } from '../../../src/options/set-messages.js';

const PARTS = 'src/messages/english/';
const ENTRIES = [
  'src/data.ts',
  ...readdirSync('components', { recursive: true })
    .filter((file) => file.endsWith('define.ts') && !file.startsWith('shared'))
    .map((file) => `components/${file}`),
  ...['charter', 'codebook', 'html5csv', 'jquery-csv'].map((name) => `compat/${name}/index.ts`),
];

/** The text of the source files that have code in an entry's bundle: the parts of the table, and the rest. */
async function bundled(entry) {
  const options = { bundle: true, format: 'esm', packages: 'external', write: false, metafile: true } as const;
  const { metafile } = await build({ ...options, entryPoints: [entry] });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file);
  const textOf = (isPart) =>
    files.filter((file) => file.startsWith(PARTS) === isPart).map((file) => readFileSync(file, 'utf8'));
  return { parts: textOf(true).join(''), code: textOf(false).join('') };
}

describe('the phrases in a bundle', () => {
  for (const entry of ENTRIES) {
    it(`include every one that ${entry} names`, async () => {
      const { parts, code } = await bundled(entry);
      const named = Object.keys(english).filter((key) => /[.-]/.test(key) && code.includes(`'${key}'`));
      assert.deepEqual(
        named.filter((key) => !parts.includes(`'${key}':`)),
        [],
      );
    });
  }

  it('leave out those of other elements', async () => {
    const [table, graph] = await Promise.all(
      ['data-table', 'line-graph'].map((tag) => bundled(`components/${tag}/define.ts`)),
    );
    const holds = ({ parts }) => ['edit.undo', 'zoom.in', 'box.q1', 'code.run'].filter((key) => parts.includes(key));
    assert.deepEqual([holds(table), holds(graph)], [['edit.undo'], ['zoom.in']]);
  });
});

describe('setMessages', () => {
  it('writes the dates of a notice in its language', () => {
    setMessages('de', { 'ambiguous-date': '{chosen} oder {other}' });
    const [notice] = readCsv('day\n03/04/2024\n05/06/2024').notices;
    assert.match(notice.message, /could be 4 March 2024 or 3 April 2024/);
    assert.equal(translateNotice(notice, 'de').message, '4. März 2024 oder 3. April 2024');
  });

  it('refuses what is no phrase, by its key, and then changes nothing', () => {
    assert.throws(() => setMessages('fr', { more: 'encore', 'table.count': { one: '1 ligne' } }), {
      code: 'bad-option',
      message: /^table\.count cannot be .* includes other/,
    });
    assert.equal(say('more', { count: 2 }, 'fr'), '2 more');
    assert.throws(() => setMessages({ more: 'encore' }), { message: /^locale cannot be/ });
    assert.throws(() => setMessages('fr'), { message: /^messages cannot be "undefined"/ });
  });
});
