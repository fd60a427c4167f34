import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv, Table, writeCsv } from '../../../src/data.js';
import { namesOf, noticeOf, warningsOf } from '../../support/tables.js';

function gives(text, names, rowCount, warnings = []) {
  it(JSON.stringify(text), () => {
    const table = readCsv(text);
    assert.deepEqual([namesOf(table).join(), table.rowCount, warningsOf(table)], [names, rowCount, warnings]);
  });
}

describe('a title as wide as the table', () => {
  gives('Sales by region, in euros\n\nyear,sold\n2020,5\n2021,6', 'year,sold', 2);
  gives('Sales by region, in euros\nyear,sold\n2020,5\n2021,6', 'year,sold', 2, ['skipped-lines']);
  gives('Our staff, by town\n\nname,town\nAnn,Oslo\nBob,Rome', 'name,town', 2, ['skipped-lines']);
  gives('Exported:,2024-01-01\nUser:,ann\n\nname,town\nAnn,Oslo\nBob,Rome', 'name,town', 2);
  gives('First name, Last name\nAnn,Lee\nBob,Ray', 'First name,Last name', 2);
  gives('# name,town\nAnn,Oslo\nBob,Rome', 'Ann,Oslo', 1, ['skipped-lines']);
});

describe('data that resembles a header', () => {
  gives('2020\n2021\n2022\nNA', 'Column 1', 4);
  gives('2019,2050\n2020,2600\n2021,900', 'Column 1,Column 2', 3);
  gives('a,b\n-,-\n3,4\n5,6', 'a,b', 3);
});

describe('a second header row that resembles data', () => {
  gives('age,Men,,Women,\n,2020,2021,2020,2021\nA,1,2,3,4', 'age,Men 2020,Men 2021,Women 2020,Women 2021', 1, [
    'second-header',
  ]);
  gives('a,b,c\n(1),(2),(3)\n10,20,30', 'a,b,c', 1);
  gives(',a,b\nx,2000,2010\ny,5,6', 'Column 1,a,b', 2);
});

describe('data that resembles a note', () => {
  gives('field,type,size\nid,int,4\nname,text,20\nnotes,text,', 'field,type,size', 3, ['possible-footer']);
  gives('name,a,b,c\nAnn,1,2,3\nBob,4,5,6\n*Cy,7,,', 'name,a,b,c', 3, ['possible-footer']);
  gives('name,a\nAnn,1\nBob,2\nSource,the office', 'name,a', 2);
  gives('name,a\nAnn,1\nBob,2\n* provisional,', 'name,a', 2);
});

describe('summaries that are not called a total', () => {
  gives('name,a\nAnn,1\nBob,2\nAll,3', 'name,a', 3, ['possible-footer']);
  gives('name,a\nAnn,1\nBob,3\nMean,2', 'name,a', 3, ['possible-footer']);
  gives('name,a\nAnn,1\nBob,2\nNet total,3', 'name,a', 3, ['possible-footer']);
  gives('name,a\nAnn,1\nBob,2\nTotal,3\nCount,2', 'name,a', 4, ['possible-footer']);
  gives('rating,votes\nGood,10\nPoor,3\nAverage,8', 'rating,votes', 3);

  it('points to a total that an average follows', () => {
    assert.equal(noticeOf(readCsv('name,a\nAnn,1\nBob,3\nTotal,4\nAverage,2'), 'possible-footer').line, 4);
  });
});

describe('phone numbers and addresses', () => {
  const read = (cells) =>
    readCsv(`id,value\n${cells.map((cell) => `a,${cell}`).join('\n')}`)
      .column('value')
      .toArray();

  it('stay text when every cell is one', () => {
    for (const cells of [
      ['+4712345678', '+14155550100'],
      ['192.168.100.200', '172.116.254.101'],
    ])
      assert.deepEqual(read(cells), cells);
  });

  it('are numbers among numbers', () => {
    assert.deepEqual(read(['+4712345678', '+4712345679', '-12']), [4712345678, 4712345679, -12]);
    assert.deepEqual(read(['192.168.100.200', '172.916.254.101']), [192168100200, 172916254101]);
  });
});

describe('rows of labels in exports', () => {
  gives(
    'GEO_ID,NAME,P1_001N\nGeography,Geographic Area Name, !!Total:\nUS01,Alabama,5024279\nUS02,Alaska,733391',
    'GEO_ID,NAME,P1_001N',
    2,
  );
  gives('Id,Which?,,Age\n,Red,Blue,Response\n1,Red,,30\n2,,Blue,40', 'Id,Which? Red,Which? Blue,Age Response', 2);
  gives(
    'Q1,Q2\nHow old?,How tall?\n"{""ImportId"":""QID1""}","{""ImportId"":""QID2""}"\n30,170\n40,180\n50,160',
    'Q1,Q2',
    3,
    ['second-header'],
  );
});

describe('a header that starts like a comment', () => {
  gives('# of staff,"Revenue\n(USD)"\n10,20\n20,30', '# of staff,Revenue\n(USD)', 2);

  it('is written so that it reads back', () => {
    const table = Table.from({ '# n': [1, 2], 'l\nm': [3, 4] });
    assert.deepEqual(
      readCsv(writeCsv(table), { types: { '# n': 'number', 'l\nm': 'number' } }).toObjects(),
      table.toObjects(),
    );
  });
});

describe('digits that are declared dates', () => {
  const read = (cells, dateOrder) =>
    readCsv(`d,k\n${cells.map((cell) => `${cell},a`).join('\n')}`, { types: 'd:date', dateOrder })
      .column('d')
      .toArray();
  const dates = (...texts) => texts.map((text) => new Date(text));

  it('are timestamps if all of them spell one', () => {
    for (const cell of ['2024013112', '202401311200', '20240131120000'])
      assert.deepEqual(read([cell]), dates('2024-01-31T12:00Z'));
    assert.deepEqual(read(['2024013112', '2000000000']), [new Date(2024013112e3), new Date(2e12)]);
  });

  it('stay serials when all have five digits, whatever the order', () => {
    // 1 January 2015 is day 42005, which also spells 4/20/05.
    assert.deepEqual(read(['42005', '42006'], 'mdy'), dates('2015-01-01', '2015-01-02'));
    assert.deepEqual(read(['10224', '310124'], 'dmy'), dates('2024-02-01', '2024-01-31'));
  });

  it('follow the order that is given, and are no serials with a leading zero', () => {
    assert.deepEqual(read(['010224', '310124'], 'dmy'), dates('2024-02-01', '2024-01-31'));
    assert.deepEqual(read(['01022024', '12312024'], 'mdy'), dates('2024-01-02', '2024-12-31'));
    assert.deepEqual(read(['010224']), [null]);
  });
});

it('reads ß before a closing quote as Windows-1252', () => {
  assert.deepEqual(readCsv(Buffer.from('word\n\x84Spa\xdf\x93', 'latin1')).toRows(), [['„Spaß“']]);
});
