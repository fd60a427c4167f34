import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import { barFigure, figureOf, lineFigure } from '../../support/figures.js';
import { shaped } from '../../support/shaping.js';
import { INLINE, SQLITE_CASES } from '../../support/sqlite-cases.js';
import { dataset, rowsOf } from '../../support/tables.js';

const ANSWERS = JSON.parse(readFileSync(new URL('../../fixtures/sqlite.json', import.meta.url), 'utf8'));

describe('results equal those of SQLite', () => {
  for (const [name, { file, joined, shape, options }] of Object.entries(SQLITE_CASES)) {
    it(name, () => {
      const table = shaped(INLINE[file] ?? dataset(file), shape, joined && readCsv(dataset(joined)));
      for (const build of options.zeroFill ? [lineFigure] : [lineFigure, barFigure]) {
        const isNear = (value, wanted) =>
          typeof value === 'number' &&
          typeof wanted === 'number' &&
          Math.abs(value - wanted) <= 1e-12 * Math.abs(wanted);
        const rows = rowsOf(figureOf(build, table, options).plotted()).map((row, index) =>
          row.map((value, place) =>
            isNear(value, ANSWERS[name][index]?.[place]) ? ANSWERS[name][index][place] : value,
          ),
        );
        assert.deepEqual(rows, ANSWERS[name]);
      }
    });
  }
});
