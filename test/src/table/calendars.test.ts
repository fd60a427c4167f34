import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import { cellFormat } from '../../../src/table/format.js';
import { cycleFormat } from '../../../src/values/calendar-names.js';
import { readInput } from '../../../src/view/cell-input.js';

const columnOf = (...texts) => readCsv(`when\n${texts.join('\n')}`, { types: 'when:date' }).column('when');
const shown = (locale, ...texts) => texts.map((_, row) => cellFormat(columnOf(...texts), locale)(row));

it('gives Gregorian periods Gregorian names, in a locale with another calendar', () => {
  assert.deepEqual(shown('fa', '2024-Q1', '2024-Q2'), ['۲۰۲۴ Q1', '۲۰۲۴ Q2']);
  assert.deepEqual(shown('en-u-ca-hebrew', '2024-01', '2024-02'), ['Jan 2024', 'Feb 2024']);
  assert.equal(cycleFormat('month-of-year', 'en-u-ca-islamic')(3), 'Mar');
});

it('keeps days in that calendar, and years where only their number differs', () => {
  assert.deepEqual(shown('fa', '2024-03-20'), ['۱ فروردین ۱۴۰۳']);
  assert.match(shown('th', '2024-01', '2024-02')[0], /2567$/);
});

it('reads a day that is typed in that calendar, or in ISO form', () => {
  const typed = [
    ['fa', '۱ فروردین ۱۴۰۳'],
    ['fa', '1403/01/01'],
    ['fa', '2024-03-20'],
    ['th', '20/3/2567'],
    ['th', '20 มี.ค. 2567'],
    ['th', '20/3/2024'],
  ];
  for (const [locale, text] of typed)
    assert.equal(readInput(columnOf('2020-05-06'), text, locale), Date.UTC(2024, 2, 20), text);
});
