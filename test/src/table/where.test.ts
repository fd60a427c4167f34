import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import { fc, valuesOf } from '../../support/tables.js';

const table = readCsv(`id,Entity,Year,Area km2,date,share,open,zip,goal
1,Chile,1999,756,2013-12-31,10%,true,04,700
2,Peru,2000,,2014-01-01,20%,false,4,5
3,Côte d'Ivoire,2001,322,2014-06-01,30%,true,10,400
4,,2002,<1,,40%,,9,1`);

describe('where', () => {
  const CASES = {
    [`Year >= 2000 and (Entity in ('Chile', 'Peru') or "Area km2" is missing)`]: [2, 4],
    'Entity = Peru or Year < 2001 and id = 1': [1, 2],
    'NOT entity = Peru AND year<=2001': [1, 3],
    'Entity != Peru': [1, 3, 4],
    'Entity not in (Peru, Chile)': [3, 4],
    "Entity = 'Côte d''Ivoire'": [3],
    'Entity contains COTE': [3],
    'Entity is not missing': [1, 2, 3],
    'date >= 2014-01-01': [2, 3],
    "date < '1 Jan 2014'": [1],
    'date >= 2014': [2, 3],
    'share > 25%': [3, 4],
    'share = 0.1': [1],
    'open = TRUE': [1, 3],
    'zip = 04': [1],
    'zip > 4': [3, 4],
    '"Area km2" > -1e3': [1, 3],
    [`"Area km2" = '<1'`]: [4],
    '"Area km2" > "goal"': [1],
    '  ': [1, 2, 3, 4],
  };
  for (const [condition, ids] of Object.entries(CASES)) {
    it(`selects ${condition}`, () => assert.deepEqual(valuesOf(table.where(condition)), ids));
  }

  const ERRORS = [
    ['Year >=', 'where-syntax', 8, /expected a value.*found the end/],
    ['Area km2 > 5', 'where-syntax', 6, /operator.*double quotes/],
    ['Entity = New York', 'where-syntax', 14, /single quotes/],
    ['Entity = "Peru"', 'where-syntax', 10, /single quotes/],
    ['(id = 1', 'where-syntax', 8, /expected "\)"/],
    ["Entity = 'Peru", 'where-syntax', 10, /never closed/],
    ['id = 1; alert(1)', 'where-syntax', 9, /"and", "or"/],
    ['Year > soon', 'where-value', 8, /a number.*"Year".*"soon"/],
    ['date > 03/04/2014', 'where-value', 8, /2024-01-31/],
    ['id = 1 or Yeer = 1', 'unknown-column', 11, /Did you mean "Year"/],
    [`${'('.repeat(65)}id = 1${')'.repeat(65)}`, 'where-too-deep', 65, /64/],
    [`${'not '.repeat(2000)}id = 1`, 'where-too-deep', 257, /64/],
  ];
  for (const [condition, code, position, message] of ERRORS) {
    it(`refuses ${condition.slice(0, 30)}`, () =>
      assert.throws(() => table.where(condition), { code, position, message }));
  }

  it('takes long and deep conditions up to its limits', () => {
    const long = Array(1200).fill('id=1').join(' or ');
    assert.equal(table.where(long).rowCount, 1);
    assert.equal(table.where(`${'('.repeat(64)}id = 1${')'.repeat(64)}`).rowCount, 1);
    assert.throws(() => table.where(`${long} or ${long}`), { code: 'where-too-long' });
    assert.equal(table.where(`${long} or ${long}`, { maxLength: 20_000 }).rowCount, 1);
  });

  it('gives rows or one of our errors for any text', () => {
    const word = fc.oneof(
      fc.constantFrom(
        ...`id date open Entity "zip" = != < >= in contains is not missing and or ( ) , ' " 1 x 2014-01-01`.split(' '),
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    fc.assert(
      fc.property(fc.array(word), (words) => {
        try {
          assert.ok(table.where(words.join(' ')).rowCount <= 4);
        } catch (error) {
          assert.equal(error.name, 'ChartbookError', error.stack);
        }
      }),
      { numRuns: 3000 },
    );
  });
});

describe('curly quotes', () => {
  it('are an error at their position, and content inside a value', () => {
    const table = readCsv('name\nAnn\nO’Neil');
    assert.throws(() => table.where('name = ‘Ann’'), { code: 'where-syntax', position: 8 });
    assert.equal(table.where('name = O’Neil').rowCount, 1);
  });
});
