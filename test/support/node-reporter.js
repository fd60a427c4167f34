import { appendFileSync } from 'node:fs';
import { inspect } from 'node:util';

/** Prints failures only, and adds the counts to the file that `npm test` sums up. */
export default async function* report(events) {
  let [passed, failed] = [0, 0];
  for await (const { type, data } of events) {
    if (type === 'test:stderr') yield data.message;
    if (type === 'test:pass' && data.details.type !== 'suite' && !data.skip) passed++;
    if (type !== 'test:fail' || data.details.error.failureType === 'subtestsFailed') continue;
    failed++;
    yield `\n✖ ${data.name} (${data.file})\n${inspect(data.details.error.cause ?? data.details.error, { depth: 4 })}\n`;
  }
  if (process.env.TALLY_FILE) appendFileSync(process.env.TALLY_FILE, `${passed} ${failed}\n`);
  yield `  ${passed} of ${passed + failed} pass\n`;
}
