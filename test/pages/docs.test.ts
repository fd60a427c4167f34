import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { fileMessages } from '../../src/messages/english/files.js';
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

/** A line that ends in `// → value` is checked against that value, and one in `// ≈ value` to six digits. */
function withChecks(code) {
  const checked = code
    .replace(/^(.*); \/\/ → (.*)$/gm, 'check($1, $2);')
    .replace(/^(.*); \/\/ ≈ (.*)$/gm, 'check(Number(($1).toPrecision(6)), $2);');
  assert.doesNotMatch(checked, /\/\/ *[→≈]/, 'A result is written in a form that is not checked.');
  return checked;
}

/** Goes before each example in HTML. A block shows its error and logs nothing, hence the listener. */
const PREAMBLE = `<!doctype html><script>
  const checks = [];
  const check = (...pair) => checks.push(pair);
  addEventListener('code-error', ({ detail }) => console.error(String(detail.error)));
</script>`;

describe('HTML in the docs', () => {
  // The suite sql runs the one that needs a database.
  const all = examples('html').filter(({ code }) => !code.includes('<sql-data'));
  const open = useBrowser();
  const url = useServer(({ url: path }, response) => {
    const { code } = all[path.slice(1)] ?? {};
    if (code)
      response
        .setHeader('content-type', 'text/html; charset=utf-8')
        .end(
          PREAMBLE + (code.includes('.min.js') ? '' : '<script src="chartbook.min.js"></script>') + withChecks(code),
        );
    else if (path.startsWith('/data/')) response.end(dataset(path.slice(6)));
    else response.end(path.endsWith('.js') ? readFileSync(`dist${path}`) : '');
  });

  for (const [index, { name, code }] of all.entries()) {
    it(`${name} draws with no error or warning, and gives what it says`, async () => {
      const checkCount = withChecks(code).split('check(').length - 1;
      const page = await open(url(`/${index}`));
      await page.waitForFunction(`checks.length === ${checkCount}`);
      for (const [actual, expected] of await page.evaluate('checks')) assert.deepEqual(actual, expected);
      const { drawn, undefinedTags } = await page.evaluate(`({
        drawn: [...document.querySelectorAll('*')].some((element) => element.shadowRoot?.childElementCount || element.matches('#out:not(:empty)')),
        undefinedTags: [...document.querySelectorAll(':not(:defined)')].map(({ localName }) => localName),
      })`);
      assert.deepEqual([page.problems, undefinedTags, drawn], [[], [], true]);
      await page.close();
    });
  }
});

describe('JavaScript in the docs', () => {
  for (const { name, code } of examples('js')) {
    it(`${name} runs and gives what it says`, () => {
      const program = `import { deepStrictEqual as check } from 'node:assert';\n${withChecks(code)}\nconsole.log('done');`;
      assert.match(
        String(execFileSync(process.execPath, ['--input-type=module', '-e', program], { stdio: 'pipe' })),
        /done\n$/,
      );
    });
  }
});

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

describe('the docs', () => {
  it('have no example in a language that no test runs', () => {
    // The apps' sources are run by frameworks.test.ts, and the new mark by layers.test.ts. The database's user is that of the suite sql. Shell blocks are the commands that run the tests and the apps.
    const others = PAGES.flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/^```(.*)\n[^]*?^```$/gm)]
        .filter(([, language]) => !['html', 'js', 'sh'].includes(language))
        .map(([, language]) => `${basename(page)} ${language}`),
    );
    assert.deepEqual(others, [
      'architecture.md ts',
      'frameworks.md tsx',
      'frameworks.md vue',
      'frameworks.md svelte',
      'frameworks.md ts',
      'sql-data.md xml',
    ]);
  });

  it('link only to files and headings that exist', () => {
    const broken = PAGES.flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
        .filter(([, path, anchor]) => {
          const target = path ? join(dirname(page), path) : page;
          return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
        })
        .map(([link]) => `${page} ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it("list every code of the reader's notices and errors", () => {
    const page = ['reading-csv', 'file-formats'].map((name) => readFileSync(`docs/${name}.md`, 'utf8')).join();
    const codes = Object.keys({ ...readingMessages, ...fileMessages }).map((key) => key.split('.')[0]);
    assert.deepEqual(
      codes.filter((code) => !['allowed', 'file'].includes(code) && !page.includes(`\`${code}\``)),
      [],
    );
  });
});
