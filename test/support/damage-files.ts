// Run by test/src/formats/damage.test.ts, under a small heap: damage-files.ts FILE SEED COUNT. Prints a tally of the outcomes.
import { unzipSync } from 'fflate';
import { loadTable, writeCsv } from '../../src/data.js';
import { fixture, zipOf } from './formats.js';

let state = Number(process.argv[3]);
function below(limit) {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

const DAMAGES = [
  (bytes, at) => bytes.fill(bytes[at] ^ (1 << below(8)), at, at + 1),
  (bytes, at) => bytes.fill(below(256), at, at + 1),
  (bytes, at) => bytes.fill([0, 0x7f, 0xff, 0x39][below(4)], at, Math.min(bytes.length, at + 1 + below(8))),
  (bytes, at) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + below(20))]),
  (bytes, at) => Buffer.concat([bytes.subarray(0, at + below(40)), bytes.subarray(at)]),
];

function damage(original) {
  let bytes = Buffer.from(original);
  for (let count = 1 + below(3); count > 0 && bytes.length > 0; count--) {
    // The ends of a file hold its lengths and offsets, and the last two damages move them all.
    const at = [
      below(bytes.length),
      below(Math.min(bytes.length, 600)),
      bytes.length - 1 - below(Math.min(bytes.length, 900)),
    ][below(3)];
    bytes = DAMAGES[below(8) % (below(4) ? 3 : 5)](bytes, at);
  }
  return bytes;
}

/** A workbook's checksums catch nearly any damage, so its parts are also damaged before they are packed. */
function damageInside(original) {
  const parts = unzipSync(original);
  const names = Object.keys(parts).filter((name) => !/theme|docProps/.test(name));
  const name = names[below(names.length)];
  return zipOf({ ...parts, [name]: damage(parts[name]) }, { level: 0 });
}

const tally = {};
for (const name of process.argv[2].split(',')) {
  const original = fixture(name);
  const whole = writeCsv(await loadTable(original));
  const outcomes = (tally[name] = {});
  for (let run = 0; run < Number(process.argv[4]); run++) {
    const isInside = name.endsWith('.xlsx') && run % 2 === 1;
    const outcome = await loadTable(isInside ? damageInside(original) : damage(original)).then(
      (table) => (writeCsv(table) === whole ? 'same' : isInside ? 'other inside' : 'other'),
      (error) => (error.name === 'ChartbookError' ? error.code : Promise.reject(error)),
    );
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  }
}
console.log(JSON.stringify(tally));
