import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table } from '../../../src/data.js';
import { fc, namesOf, noticeOf, rowsOf, valuesOf } from '../../support/tables.js';

const deaths = readCsv('country,year,n\nPeru,2020,1\nChile,2021,2\nPeru,2021,3\nCote dIvoire,2020,4\n,2020,5');
const people = readCsv("name,n\nChile,19\nPeru,34\nCôte d'Ivoire,28\n,0\n,1");

describe('join', () => {
  it('keeps every row, and lists the keys with no match beside their near misses', () => {
    const joined = deaths.join(people, 'country = name');
    assert.deepEqual(
      [namesOf(joined), valuesOf(joined, 'n (2)')],
      [
        ['country', 'year', 'n', 'n (2)'],
        [34, 19, 34, null, null],
      ],
    );
    assert.match(
      noticeOf(joined, 'unmatched-rows').message,
      /^2 of 5 rows.*"Cote dIvoire" \(the nearest is "Côte d'Ivoire"\) and an empty key/,
    );
  });

  it('takes several keys, and refuses one that repeats', () => {
    const other = readCsv('country,year,v\nPeru,2021,7\nChile,2021,8\nPeru,2020,9');
    assert.deepEqual(valuesOf(deaths.join(other, 'country, year'), 'v'), [9, 8, 7, null, null]);
    assert.throws(() => deaths.join(other, 'country'), {
      code: 'repeated-key',
      message: /rows 1 and 3 both have "Peru"/,
    });
    assert.throws(() => deaths.join(other), { code: 'join-key' });
    assert.throws(() => deaths.join(people, 'country'), {
      code: 'unknown-column',
      message: /joined table.*country = name/,
    });
  });

  it('compares keys of two types as text, and dates by their value', () => {
    assert.deepEqual(valuesOf(readCsv('k\n7\n8').join(readCsv('k,v\n008,a\n7,b')), 'v'), ['b', null]);
    assert.deepEqual(rowsOf(readCsv('k\n2020-01-31').join(readCsv('k,v\n31 Jan 2020,1'))), [['2020-01-31', 1]]);
  });

  it('equals a search of the other rows', () => {
    const key = fc.option(fc.oneof(fc.integer({ min: -90, max: 90 }), fc.constantFrom(0.5, 1e300, -0)));
    fc.assert(
      fc.property(
        fc.array(key, { minLength: 1, size: 'large' }),
        fc.uniqueArray(key, { minLength: 1, size: 'large', comparator: 'SameValueZero' }),
        fc.boolean(),
        (own, other, isText) => {
          const cells = (keys) =>
            keys.map((each) => (isText && each !== null ? `k${each}` : each === null ? null : each + 0));
          const joined = Table.from({ k: cells(own) }).join({ k: cells(other), row: other.map((_, row) => row) });
          assert.deepEqual(
            valuesOf(joined, 'row'),
            own.map((each) => (each !== null && other.includes(each) ? other.indexOf(each) : null)),
          );
        },
      ),
    );
  });
});
