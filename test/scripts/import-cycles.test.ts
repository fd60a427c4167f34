import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { findCycles } from '../../scripts/import-cycles.js';

function cyclesAmong(files) {
  const root = mkdtempSync(join(tmpdir(), 'chartbook-cycles-'));
  try {
    for (const [name, source] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), source);
    }
    return findCycles(root).map((cycle) => cycle.join(' '));
  } finally {
    rmSync(root, { recursive: true });
  }
}

describe('the check for import cycles', () => {
  for (const source of [
    "import { a } from './a.js';",
    "import './a.js';",
    "import type { A } from './a.js';",
    "export * as a from './a.js';",
    "export type { A } from './a.js';",
    "type A = import('./a.js').A;",
    "const load = () => import('./a.js');",
  ]) {
    it(`finds one that is closed by ${source}`, () => {
      assert.deepEqual(cyclesAmong({ 'a.ts': "import './b.js';", 'b.ts': source }), ['a.ts b.ts a.ts']);
    });
  }

  it('follows a cycle across folders and languages, and leaves out a file that only leads to it', () => {
    const files = {
      'a.ts': "import './one/b.js';",
      'one/b.ts': "import '../two/c.js';",
      'two/c.js': "import './d.js';",
      'two/d.ts': "import '../one/b.js';",
    };
    assert.deepEqual(cyclesAmong(files), ['one/b.ts two/c.js two/d.ts one/b.ts']);
  });

  it('passes a shared import, and imports in comments and strings', () => {
    const files = {
      'a.ts': "import './b.js'; import './c.js';",
      'b.ts': "import './c.js';",
      'c.ts': "// import './a.js';\nexport const text = `import './b.js'`;",
    };
    assert.deepEqual(cyclesAmong(files), []);
  });
});
