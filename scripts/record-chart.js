// Records cases of test/fixtures/released-charts.json from the build in dist/, and prints what changed.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { startRecorder } from '../test/support/chart-recorder.js';
import { readReleased, withData, writeReleased } from '../test/support/released-charts.js';

const USAGE = `To record cases again: npm run record-chart -- "<name>" ["<name>" …]
To add a case:         npm run record-chart -- "<name>" --add <file of markup that makes one chart>`;

function stop(reason) {
  console.error(`${reason}\n${USAGE}`);
  process.exit(1);
}

const { values, positionals: names } = parseArgs({ options: { add: { type: 'string' } }, allowPositionals: true });
const { cases, data } = readReleased();

if (names.length === 0) stop('Name a case.');
if (values.add) {
  if (names.length > 1) stop('Add one case at a time.');
  if (Object.hasOwn(cases, names[0])) stop(`There is a case "${names[0]}" already.`);
  cases[names[0]] = { html: readFileSync(values.add, 'utf8').trim() };
}
for (const name of names) if (!Object.hasOwn(cases, name)) stop(`There is no case "${name}".`);

const recorder = await startRecorder();
try {
  for (const name of names) {
    const before = cases[name];
    const result = await recorder.record(withData(before, data));
    const changed = Object.keys(result).filter((part) => !isDeepStrictEqual(result[part], before[part]));
    console.log(`${name}: ${changed.length > 0 ? `recorded ${changed.join(', ')}` : 'no change'}`);
    cases[name] = { ...before, ...result };
  }
  writeReleased({ cases, data });
} finally {
  await recorder.close();
}
