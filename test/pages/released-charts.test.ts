import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startRecorder } from '../support/chart-recorder.js';
import { readReleased, withData } from '../support/released-charts.js';

const { cases, data } = readReleased();

describe('a released chart keeps its plotted values, statistics and point-select details', () => {
  let recorder;
  before(async () => (recorder = await startRecorder()));
  after(() => recorder.close());

  for (const [name, { html, neverReady, ...expected }] of Object.entries(cases)) {
    it(name, { timeout: 30_000 }, async () => {
      assert.deepEqual(await recorder.record(withData({ html, neverReady }, data)), expected);
    });
  }
});
