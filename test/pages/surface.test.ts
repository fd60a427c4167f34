import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { currentSurface, missingFrom, recordedSurface } from '../../scripts/surface.js';

describe('the public surface', () => {
  it('keeps every name that was ever recorded', async (test) => {
    const [recorded, current] = [recordedSurface(), await currentSurface()];
    assert.ok(recorded['chartbook/data'].includes('readCsv'));
    assert.deepEqual(missingFrom(current, recorded), []);
    const added = missingFrom(recorded, current);
    if (added.length > 0) test.diagnostic(`Run \`npm run surface\` to record ${added.join(', ')}.`);
  });

  it('counts a lost name or a lost entry, and not an addition', () => {
    const recorded = { kept: ['a', 'b'], gone: ['c'] };
    assert.deepEqual(missingFrom({ kept: ['a', 'd'], added: ['e'] }, recorded), ['kept: b', 'gone: c']);
  });
});
