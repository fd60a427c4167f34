import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table } from '../../../src/data.js';
import { cellFormat, titleOf } from '../../../src/table/format.js';
import { Presentation } from '../../../src/table/present.js';
import { clockIn } from '../../../src/values/zone.js';
import { shaped } from '../../support/shaping.js';
import { fc, valuesOf } from '../../support/tables.js';

const shown = ({ columns }, row = 0) => columns.map((column) => cellFormat(column, 'en')(row).replace(/\s/g, ' '));

describe('formats', () => {
  const NUMBERS = {
    plain: '-1234.5',
    compact: '-1.23K',
    'fixed:2': '-1,234.50',
    percent: '-123,450%',
    'currency:EUR': '-€1,234.50',
    'prefix:$': '-$1,234.5',
    'suffix:%': '-1,234.5%',
    'suffix: kg': '-1,234.5 kg',
    '"suffix:, net"': '-1,234.5, net',
  };
  for (const [format, text] of Object.entries(NUMBERS))
    it(format, () =>
      assert.deepEqual(shown(shaped('a:b,c\n-1234.5,1', { formats: `a:b: ${format}, c: fixed:1` })), [text, '1.0']),
    );

  const DATES = { year: '2024', month: 'Mar 2024', day: 'Mar 31, 2024', time: 'Mar 31, 2024, 2:30 PM' };
  for (const [part, text] of Object.entries(DATES))
    it(`date:${part}`, () =>
      assert.deepEqual(shown(shaped('t\n2024-03-31 14:30:15', { formats: { t: `date:${part}` } })), [text]));

  it('give a column of percentages no second sign', () =>
    assert.deepEqual(shown(shaped('s\n42.5%', { formats: 's: suffix:%' })), ['42.5%']));

  it('give a column of amounts two decimals at most', () =>
    assert.deepEqual(shown(shaped('s\n10\n1.239', { formats: 's: currency:EUR' })), ['€10.00']));

  it('say what is allowed', () => {
    const BAD = {
      'n: date:year': /suffix:%/,
      't: plain': /date:year/,
      's: plain': /rename/,
      n: /pairs/,
      'n: fixed:21': /fixed:2/,
    };
    for (const [formats, message] of Object.entries(BAD))
      assert.throws(() => shaped('n,t,s\n1,2024-01-31,a', { formats }), { code: 'bad-option', message });
  });
});

describe('rename', () => {
  const CSV = 'region,temp_max\nsouth_asia,31\n"Korea, South",12';
  const rename = 'TEMP_MAX: Daily high: °C, south_asia: South Asia, "Korea, South": "Korea, Republic of"';

  it('changes what is shown, and lets attributes take either name', () => {
    const table = shaped(CSV, {
      rename,
      derive: 'f = "Daily high: °C" * 2',
      where: "region = 'South Asia' or temp_max = 12",
    });
    assert.deepEqual(table.columns.map(titleOf), ['region', 'Daily high: °C', 'f']);
    assert.deepEqual(
      [shown(table), shown(table, 1)],
      [
        ['South Asia', '31', '62'],
        ['Korea, Republic of', '12', '24'],
      ],
    );
    assert.deepEqual(table.toObjects()[0], { region: 'south_asia', temp_max: 31, f: 62 });
    assert.deepEqual(shaped(CSV, { rename, transpose: 'region' }).columns.map(titleOf), [
      'Label',
      'South Asia',
      'Korea, Republic of',
    ]);
  });

  it('names numbers in a table only where they are all codes', () => {
    assert.deepEqual(shown(shaped('class,children\n1,1\n2,0', { rename: '1: First, 2: Second' })), ['First', '1']);
  });

  it('warns of a name that looks misspelt', () => {
    const [{ level, message }] = new Presentation({ rename: 'region: Place, south_aisa: A' }).check(
      readCsv(CSV).columns,
    );
    assert.deepEqual([level, /Did you mean "south_asia"/.test(message)], ['warning', true]);
  });
});

describe('time zones', () => {
  const CSV =
    'shared,mixed,zulu,none\n2020-06-01T00:30+02:00,2020-06-01T00:30+02:00,2020-06-01T00:30Z,2020-06-01 00:30\n2020-07-01T00:00+02:00,2020-12-01T00:00+01:00,2020-07-01T00:00Z,2020-07-01 00:00';

  it('show a shared offset as written, and say UTC of others', () => {
    assert.deepEqual(shown(shaped(CSV)), [
      'Jun 1, 2020, 12:30 AM',
      'May 31, 2020, 10:30 PM UTC',
      'Jun 1, 2020, 12:30 AM UTC',
      'Jun 1, 2020, 12:30 AM',
    ]);
    assert.deepEqual(shown(Table.from([{ a: '2020-06-01T00:30-03:30', b: new Date(60_000), c: new Date(0) }])), [
      'Jun 1, 2020, 12:30 AM',
      'Jan 1, 1970, 12:01 AM UTC',
      'Jan 1, 1970',
    ]);
  });

  it('move only times that have an offset, and never their values', () => {
    const table = shaped(CSV, {
      timeZone: 'Asia/Kolkata',
      derive: 'h = hour(zulu)',
      where: "zulu < '2020-06-01 06:01'",
    });
    assert.deepEqual(shown(table), [
      'Jun 1, 2020, 4:00 AM',
      'Jun 1, 2020, 4:00 AM',
      'Jun 1, 2020, 6:00 AM',
      'Jun 1, 2020, 12:30 AM',
      '6',
    ]);
    assert.deepEqual(valuesOf(table, 'zulu'), ['2020-06-01T00:30:00.000Z']);
    assert.throws(() => shaped(CSV, { timeZone: 'Berlin' }), { code: 'bad-option', message: /Europe\/Berlin/ });
  });

  it('have the clocks that Intl shows', () => {
    for (const timeZone of ['Europe/Berlin', 'America/Sao_Paulo', 'Australia/Lord_Howe', 'Africa/Casablanca']) {
      const [clock, format] = [
        clockIn(timeZone),
        new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' }),
      ];
      fc.assert(
        fc.property(fc.integer({ min: -4e6, max: 4e6 }), (steps) => {
          const instant = steps * 900_000;
          assert.equal(clock.shown(instant), Date.parse(`${format.format(instant).replace(' ', 'T')}Z`));
          assert.equal(clock.shown(clock.instant(clock.shown(instant))), clock.shown(instant));
        }),
      );
    }
    const { instant } = clockIn('Europe/Berlin');
    assert.equal(instant(Date.parse('2024-03-31T02:30Z')), Date.parse('2024-03-31T01:30Z'));
    assert.equal(instant(Date.parse('2024-10-27T02:30Z')), Date.parse('2024-10-27T00:30Z'));
  });
});
