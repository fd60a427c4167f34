// `node scripts/record-sqlite.js`: asks the sqlite3 program for the answers in test/fixtures/sqlite.json.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { INLINE, SQLITE_CASES } from '../test/support/sqlite-cases.js';
import { ROOT } from './project.js';
import { PUBLISHED } from './sample-data.js';

const folder = mkdtempSync(join(tmpdir(), 'chartbook-'));
for (const [name, text] of Object.entries(INLINE)) writeFileSync(join(folder, name), text);
const pathOf = (file) => (file in INLINE ? join(folder, file) : `${ROOT}${PUBLISHED}/${file}`);

const lines = Object.entries(SQLITE_CASES).map(([name, { file, joined = file, sql }]) => {
  const input = `.import --csv '${pathOf(file)}' t\n.import --csv '${pathOf(joined)}' u\n.mode json\n${sql};\n`;
  const output = execFileSync('sqlite3', ['-bail'], { input, env: { ...process.env, TZ: 'Europe/Berlin' } });
  return `  ${JSON.stringify(name)}: ${JSON.stringify(JSON.parse(output).map(Object.values))}`;
});
rmSync(folder, { recursive: true });
writeFileSync(`${ROOT}test/fixtures/sqlite.json`, `{\n${lines.join(',\n')}\n}\n`);
