import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { readingMessages } from '../../src/messages/english/reading.js';
import { dataset } from '../support/tables.js';
import { useBrowser, useServer } from '../support/site.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
const examples = (language) =>
  PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(
      ([, code], index) => ({ name: `${page} (${index + 1})`, code }),
    ),
  );

describe('HTML in the docs', () => {
  const all = examples('html');
  const open = useBrowser();
  const url = useServer(({ url: path }, response) => {
    const { code } = all[path.slice(1)] ?? {};
    if (code)
      response
        .setHeader('content-type', 'text/html; charset=utf-8')
        .end(code.includes('.min.js') ? code : `<!doctype html><script src="chartbook.min.js"></script>${code}`);
    else if (path.startsWith('/data/')) response.end(dataset(path.slice(6)));
    else response.end(path.endsWith('.js') ? readFileSync(`dist${path}`) : '');
  });

  for (const [index, { name }] of all.entries()) {
    it(`${name} draws with no error or warning`, async () => {
      const page = await open(url(`/${index}`));
      const drawn = await page.evaluate(
        '[...document.querySelectorAll("*")].filter((element) => element.shadowRoot?.childElementCount || element.matches("#out:not(:empty)")).length',
      );
      assert.deepEqual([page.problems, drawn > 0], [[], true]);
      await page.close();
    });
  }
});

describe('JavaScript in the docs', () => {
  // A line that ends in `// → value` is checked against that value.
  for (const { name, code } of examples('js')) {
    it(`${name} runs and gives what it says`, () => {
      const checked = code
        .replace(/^(.*); \/\/ → (.*)$/gm, 'assert.deepEqual($1, $2);')
        .replace(/^(.*); \/\/ ≈ (.*)$/gm, 'assert.equal(Number(($1).toPrecision(6)), $2);');
      const program = `import assert from 'node:assert/strict';\n${checked}\nconsole.log('done');`;
      assert.match(
        String(execFileSync(process.execPath, ['--input-type=module', '-e', program], { stdio: 'pipe' })),
        /done\n$/,
      );
    });
  }
});

describe('the docs', () => {
  it('link only to files that exist', () => {
    const links = PAGES.flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) =>
        join(dirname(page), path),
      ),
    );
    assert.deepEqual(
      links.filter((path) => !existsSync(path)),
      [],
    );
  });

  it("list every code of the reader's notices and errors", () => {
    const page = readFileSync('docs/reading-csv.md', 'utf8');
    const codes = Object.keys(readingMessages).map((key) => key.split('.')[0]);
    assert.deepEqual(
      codes.filter((code) => code !== 'allowed' && !page.includes(`\`${code}\``)),
      [],
    );
  });
});
