import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readCsv, writeCsv } from '../../../src/data.js';
import {
  dataset,
  DATASETS,
  fixture,
  namesOf,
  noticeOf,
  rowsOf,
  typesOf,
  valuesOf,
  warningsOf,
} from '../../support/tables.js';

describe('files shaped like bug reports and exports', () => {
  for (const { file, columns, rows, encoding } of JSON.parse(fixture('expected.json')).filter((each) => each.rows)) {
    it(`reads ${file}`, () => {
      const table = readCsv(fixture(file));
      assert.deepEqual(JSON.parse(JSON.stringify(table.columns)), columns);
      assert.deepEqual(rowsOf(table), rows);
      assert.deepEqual(warningsOf(table), encoding ? ['encoding-guessed'] : []);
    });
  }

  it('keeps both columns of a repeated name, and says how to select the second', () => {
    const table = readCsv(fixture('duplicate-headers.csv'));
    assert.deepEqual(
      [valuesOf(table, 'score'), valuesOf(table, 'score (2)')],
      [
        [3, 5],
        [7, 1],
      ],
    );
    assert.match(noticeOf(table, 'renamed-column').message, /"score".*2 and 3.*"score \(2\)"/);
  });

  it('gives both readings of undecidable dates, and the option', () => {
    const notice = noticeOf(readCsv(fixture('undecidable-dates.csv')), 'ambiguous-date');
    assert.deepEqual([notice.level, notice.column], ['warning', 'day']);
    assert.match(notice.message, /03\/04\/2023.*4 March 2023 or 3 April 2023.*date-order/);
    const settled = readCsv(fixture('undecidable-dates.csv'), { dateOrder: 'dmy' });
    assert.deepEqual([valuesOf(settled), settled.notices], [['2023-04-03', '2023-06-05', '2023-09-08'], []]);
  });

  it('keeps -99.99 a number until it is declared missing', () => {
    const table = readCsv(fixture('noaa-sentinel.csv'));
    assert.deepEqual(valuesOf(table, 'average'), [350.12, -99.99, 351.4]);
    assert.match(noticeOf(table, 'possible-missing').message, /"average".*missing="-99.99"/);
    const settled = readCsv(fixture('noaa-sentinel.csv'), { missing: '-99.99' });
    assert.deepEqual([valuesOf(settled, 'average'), warningsOf(settled)], [[350.12, null, 351.4], []]);
  });

  it('counts <1 as missing, warns of it and exports it as typed', () => {
    const table = readCsv(fixture('google-trends.csv'));
    assert.deepEqual(rowsOf(table), [
      ['2023-01-01', 64, 3],
      ['2023-02-01', 100, null],
      ['2023-03-01', 81, 2],
    ]);
    const { level, line, column } = noticeOf(table, 'odd-cells');
    assert.deepEqual([level, line, column], ['warning', 5, 'yo-yos: (Worldwide)']);
    assert.match(writeCsv(table), /,100,"?<1/);
  });

  it('says that Eurostat flags were set aside', () => {
    assert.match(noticeOf(readCsv(fixture('eurostat.csv')), 'status-flags').message, /b, e/);
  });

  it('turns a World Bank file into a column per country', () => {
    const table = readCsv(fixture('world-bank.csv')).transpose('Country Name');
    assert.deepEqual(namesOf(table), ['Year', 'Northland', 'Southia, Rep.']);
    assert.deepEqual(rowsOf(table), [
      [2020, 4.2, null],
      [2021, 4.4, 7.1],
      [2022, null, 7.3],
    ]);
  });
});

describe('vega-datasets', () => {
  /** The first letter of each column's type. */
  const TYPES = {
    'airports.csv': 'tttttnn',
    'birdstrikes.csv': 'tttdttttttnnnn',
    'disasters.csv': 'tnn',
    'github.csv': 'dn',
    'la-riots.csv': 'ttnttdtttnn',
    'seattle-weather-hourly-normals.csv': 'dnnn',
    'species.csv': 'tttttn',
    'stocks.csv': 'tdn',
    'unemployment.tsv': 'nn',
    'zipcodes.csv': 'tnnttt',
  };
  for (const name of readdirSync(DATASETS).filter((each) => /\.[ct]sv$/.test(each))) {
    it(`reads every row of ${name} with no warning`, () => {
      const table = readCsv(dataset(name));
      assert.deepEqual(warningsOf(table), []);
      assert.equal(table.rowCount, dataset(name).toString().trim().split('\n').length - 1);
      if (TYPES[name])
        assert.equal(
          typesOf(table)
            .map((type) => type[0])
            .join(''),
          TYPES[name],
        );
    });
  }
});

describe('time zones', () => {
  for (const TZ of ['America/Los_Angeles', 'Pacific/Auckland']) {
    it(`reads and writes dates as written under ${TZ}`, () => {
      const program = `import { readCsv, writeCsv } from './src/data.ts';
        const table = readCsv('a,b,c\\n2024-03-10 02:30,Jan 31 2024,25/12/2023').where('b >= 2024-01-31');
        console.log(new Date(0).getHours(), writeCsv(table));`;
      const output = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program], {
        env: { ...process.env, TZ, FORCE_COLOR: '0' },
      });
      assert.match(String(output), /^1[26] a,b,c\n2024-03-10T02:30:00Z,2024-01-31,2023-12-25\n/);
    });
  }
});
