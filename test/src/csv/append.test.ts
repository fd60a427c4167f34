import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { appendRows } from '../../../src/csv/append.js';
import { readCsv } from '../../../src/data.js';

function appended(start, ...batches) {
  const source = readCsv(start);
  return batches.reduce((table, rows) => appendRows(table, rows, {}, source), source);
}

describe('text that is appended', () => {
  it("has the file's date order and decimal mark", () => {
    const table = appended('d;v\n31/01/2024;1,5', '01/02/2024;1,234');
    assert.deepEqual([table.toRows()[1], table.notices], [[new Date('2024-02-01'), 1.234], []]);
  });

  it("has the file's delimiter, batch after batch", () => {
    assert.deepEqual(appended('v;w\n1,5;2,5', '1;2', '3,5').toRows()[2], [3.5, null]);
    assert.deepEqual(appended('name,v\na,1', 'x;y,3').toRows()[1], ['x;y', 3]);
  });

  it('can still make numbers of a column that began with NA', () => {
    assert.deepEqual(appended('t,v', 'a,NA', 'b,2').column('v').toArray(), [null, 2]);
  });
});
