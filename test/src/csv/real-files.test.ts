import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { loadCsv, readCsv, writeCsv } from '../../../src/data.js';
import {
  fc,
  inChunks,
  namesOf,
  noticeOf,
  rowsOf,
  snapshot,
  typesOf,
  valuesOf,
  warningsOf,
} from '../../support/tables.js';

const fault = (name) => readFileSync(new URL(`../../fixtures/reading/${name}`, import.meta.url));
const outline = (table) => [namesOf(table).join(), table.rowCount, warningsOf(table).join()];
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const column = (cells, options = undefined, name = 'v') =>
  readCsv(`${name},n\n${cells.map((cell) => `"${cell}",1`).join('\n')}`, options);

describe('faults that real files showed', () => {
  for (const { file, columns, rows } of JSON.parse(fault('expected.json')).filter((each) => each.rows)) {
    it(`reads ${file} with no warning`, () => {
      const table = readCsv(fault(file));
      assert.deepEqual(JSON.parse(JSON.stringify(table.columns)), columns);
      const expected = JSON.stringify(rows).replaceAll('T00:00:00Z', '').replaceAll(':00Z', ':00.000Z');
      assert.deepEqual([rowsOf(table), warningsOf(table)], [JSON.parse(expected), []]);
    });
  }
});

describe('legacy encodings', () => {
  // Written by iconv. Each is a header and two rows.
  const FILES = {
    shift_jis: [
      '937393b9957b8ca72c906c8cfb0a938c8b9e93732c31340a82a882ab82c882ed2c310a',
      '都道府県,人口\n東京都,14\nおきなわ,1\n',
    ],
    'euc-jp': [
      'c9caccbe2cbff4cecc0aa4eaa4f3a4b42c31340aa4dfa4aba4f3a4cec8a22c310a',
      '品名,数量\nりんご,14\nみかんの箱,1\n',
    ],
    gbk: ['b3c7cad02cc8cbbfda0ab1b1bea9cad02c32310ab9e3d6ddcad02c31380a', '城市,人口\n北京市,21\n广州市,18\n'],
    big5: ['bfa4a5ab2ca448a466bcc60abb4fa55fa5ab2c32350ab0aab6afa5ab2c32370a', '縣市,人口數\n臺北市,25\n高雄市,27\n'],
    'euc-kr': [
      'c1f6bfaa2cc0ceb1b8bcf60abcadbfefc6afbab0bdc32c39340abacebbeab1a4bfaabdc32c33330a',
      '지역,인구수\n서울특별시,94\n부산광역시,33\n',
    ],
    'windows-1251': [
      'c3eef0eee42cc6e8f2e5ebe80acae0e7e0edfc2c31330acfe5f0ecfc2c31300a',
      'Город,Жители\nКазань,13\nПермь,10\n',
    ],
    'koi8-u': [
      'e7cfd2cfc42cf6c9d4c5ccc90aebc1dac1ced82c31330af0c5d2cdd82c31300a',
      'Город,Жители\nКазань,13\nПермь,10\n',
    ],
    'windows-1250': [
      '4d69656a73636f776f9ce62c4c75646e6f9ce60aa3f3649f2c36350a476461f1736b2069205761b362727a7963682c34380a',
      'Miejscowość,Ludność\nŁódź,65\nGdańsk i Wałbrzych,48\n',
    ],
    'windows-1252': [
      '53747261df652c4772f6df650a4dfc686c656e7765672053fc642c330a42e4636b657267e4df6368656e20616d2042fc6368656c2c320a',
      'Straße,Größe\nMühlenweg Süd,3\nBäckergäßchen am Büchel,2\n',
    ],
    'windows-1253': [
      'd0fcebe72ccadcf4efe9eaefe90ac1e8deede12c36340ad0dcf4f1e12c32310a',
      'Πόλη,Κάτοικοι\nΑθήνα,64\nΠάτρα,21\n',
    ],
  };
  for (const [encoding, [hex, text]] of Object.entries(FILES)) {
    it(`tells ${encoding}`, () => {
      const table = readCsv(Buffer.from(hex, 'hex'));
      assert.deepEqual([writeCsv(table), warningsOf(table)], [text, []]);
      assert.match(noticeOf(table, 'encoding-guessed').message, new RegExp(encoding));
    });
  }

  it('tells one whose first letter comes after a megabyte of ASCII, however the file arrives', async () => {
    const [hex, text] = FILES.gbk;
    const bytes = Buffer.concat([Buffer.from(`a,b\n${'plain,1\n'.repeat(140_000)}`), Buffer.from(hex, 'hex')]);
    const table = readCsv(bytes, { footerRows: 0, types: 'b:text' });
    assert.equal(table.column('a').get(table.rowCount - 1), text.split('\n')[2].split(',')[0]);
    const loaded = await loadCsv(inChunks(bytes, [70_001, 3]), { footerRows: 0, types: 'b:text' });
    assert.deepEqual(valuesOf(loaded).slice(-3), valuesOf(table).slice(-3));
  });

  it('keeps Western signs, however many there are', () => {
    const read = (text) => readCsv(Buffer.from(text, 'latin1'));
    assert.equal(valuesOf(read(`item,p\n${lines(40, (index) => `Tea,£${index}.50`)}`), 'p')[3], 3.5);
    assert.deepEqual(namesOf(read('Amount (£),Flow (m³/s)\n1,2')), ['Amount (£)', 'Flow (m³/s)']);
    assert.deepEqual(valuesOf(read('shop,n\nMac\x92s,1\nDot\x92s,2')), ['Mac’s', 'Dot’s']);
    assert.deepEqual(valuesOf(read('shop,n\nMac\x92s,1')), ['Mac’s']);
  });

  it('warns when a letter or two is all there is to go by, and not for a symbol', () => {
    assert.deepEqual(warningsOf(readCsv(Buffer.from('a,b\ncafé,1', 'latin1'))), ['encoding-guessed']);
    assert.deepEqual(outline(readCsv(Buffer.from('a,°C\nx,1', 'latin1'))), ['a,°C', 1, '']);
  });
});

describe('dialects', () => {
  const CASES = {
    'aligned columns': [
      '  year   mean  unc\n  1959 315.98 0.12\n  1960 316.91 0.12\n',
      'year,mean,unc',
      [1959, 315.98, 0.12],
    ],
    'a header behind a comment mark': ['# made today\n# t x\n0.5 1\n1.5 2\n2.5 4\n', 't,x', [0.5, 1]],
    'spaces with no header': ['1.5 2 a\n2.5 3 b\n3.5 4 a', 'Column 1,Column 2,Column 3', [1.5, 2, 'a']],
    'row names with spaces': ['"a b" "c"\n"x y" 1 2\n"z" 3 4', 'Column 1,a b,c', ['x y', 1, 2]],
    'single quotes': ["'who','n'\n'O'Neil, Jo',1\n'say \"hi\"',2", 'who,n', ["O'Neil, Jo", 1]],
    'backslashes over two lines': ['"a","b"\n"x \\"y\\",\nz\\\\",1\n"w",2', 'a,b', ['x "y",\nz\\', 1]],
    'paths that end in a backslash': ['"a","b"\n"C:\\dir\\",1\n"D:\\",2', 'a,b', ['C:\\dir\\', 1]],
    'names of two words': ['full name\nAna Ray\nBo Lee\nCy Fox', 'full name', ['Ana Ray']],
    'labels with a number': ['room name\nRoom 101\nRoom 102\nRoom 103', 'room name', ['Room 101']],
    postcodes: ['Post code\n114 55\n211 20\n411 01', 'Post code', ['114 55']],
    'names of products': ['Product name\niPhone 15\nPixel 8\nGalaxy 24', 'Product name', ['iPhone 15']],
    'a tab among spaces': [
      '18.0   8\t"big car"\n15.0   4\t"small car"\n17.5   6\t"van"',
      'Column 1,Column 2,Column 3',
      [18, 8, 'big car'],
    ],
    'one column in single quotes': ["account,n\n'40012345',5\n'40012346',6", 'account,n', ["'40012345'", 5]],
    'amounts with spaces': ['net pay\n12 500\n13 100\n9 800', 'net pay', [12500]],
    'dates with spaces': ['due on day\n5 Jan 2024\n6 Feb 2024', 'due on day', ['2024-01-05']],
    'phone numbers': ['phone\n555 123 4567\n555 987 6543\n555 111 2222', 'phone', ['555 123 4567']],
    apostrophes: ["title,n\n'Tis so,1\n'Twas night,2", 'title,n', ["'Tis so", 1]],
  };
  for (const [name, [text, names, first]] of Object.entries(CASES)) {
    it(`reads ${name}`, () => {
      const table = readCsv(text);
      assert.deepEqual([namesOf(table).join(), rowsOf(table)[0], warningsOf(table)], [names, first, []]);
    });
  }

  it('warns when a word and a whole number may be one cell, and obeys the delimiter that it names', () => {
    const text = 'phone model\nPixel 7\nGalaxy 23\nNokia 3310';
    assert.deepEqual(outline(readCsv(text)), ['phone,model', 3, 'space-separated']);
    assert.deepEqual(outline(readCsv(text, { delimiter: ',' })), ['phone model', 3, '']);
  });

  for (const [name, text] of Object.entries({
    aligned: `a   b  c\n${lines(30_000, (index) => ` ${index}   "x  y" 0.5 `)}`,
    backslashed: `"a","b","c"\n${lines(30_000, (index) => `${index},"x \\"q\\",\ny",0.5`)}`,
  })) {
    it(`reads a long ${name} file the same in any chunks`, async () => {
      const table = readCsv(text);
      assert.deepEqual(
        [table.rowCount, new Set(valuesOf(table, 'b')).size, valuesOf(table).at(-1)],
        [30_000, 1, 29_999],
      );
      assert.deepEqual(rowsOf(await loadCsv(inChunks(Buffer.from(text), [9973]))), rowsOf(table));
    });
  }
});

describe('a first row that is data', () => {
  it('is told by a word that comes again only far down the file', () => {
    const early = lines(150, (index) => `w${'abc'[index % 3]},x${'de'[index % 2]}`);
    const late = lines(150, (index) => (index % 2 ? 'late,xd' : 'wa,rare'));
    assert.deepEqual(outline(readCsv(`late,rare\n${early}\n${late}`)), ['Column 1,Column 2', 301, '']);
  });

  for (const [text, names] of [
    ['club,1,2\nA,3,1\nB,0,2', 'club,1,2'],
    ['endpoint,200,404,503\n/home,950,120,310\n/login,430,210,95\n/api,780,333,120', 'endpoint,200,404,503'],
    ['Country,2023\nNorway,1950\nChile,2100\nPeru,2040', 'Country,2023'],
    ['"item","price"\n"Tea",1,50\n"Bun",2,25', 'item,price,Column 3'],
    ['dose,0.25,0.5,0.75\nA,0.3,0.1,0.7\nB,0.5,0.6,0.2', 'dose,0.25,0.5,0.75'],
    ['state,2021\nOhio,-14.6\nUtah,3.2', 'state,2021'],
    ['col1,col2\nval1,val2\nval3,val4\nval5,val6', 'col1,col2'],
  ]) {
    it(`is not ${names}`, () => assert.equal(namesOf(readCsv(text)).join(), names));
  }

  it('is a doubt with one whole number over a few rows', () => {
    assert.deepEqual(outline(readCsv('Ana,30\nBo,25\nCy,41')), ['Column 1,Column 2', 3, 'no-header']);
    assert.deepEqual(outline(readCsv('Ana,30\nBo,25\nCy,41', { headerRow: 1 })), ['Ana,30', 2, '']);
  });
});

describe('several tables', () => {
  const SMALL = 'tool,weight\nhoe,1.5\nrake,2\n';
  const LARGE = 'city,rain,sun\nOslo,1.5,10\nRome,2.25,30\nLima,0,25\n';

  it('gives the line of the second, and picks it with section', () => {
    const table = readCsv(fault('stacked-tables.csv'));
    assert.deepEqual(
      [outline(table), noticeOf(table, 'several-tables').line],
      [['plot,crop,keeper', 3, 'several-tables'], 6],
    );
    assert.match(noticeOf(table, 'several-tables').message, /lines 1 and 6.*section="2"/);
    const second = readCsv(fault('stacked-tables.csv'), { section: '2' });
    assert.deepEqual(
      [outline(second), rowsOf(second)[1]],
      [
        ['tool,shed', 2, ''],
        ['rake', 'west'],
      ],
    );
  });

  for (const [name, text] of Object.entries({
    'a blank line': `${SMALL}\n${LARGE}`,
    titles: `Tools\n${SMALL}\nWeather\n\n${LARGE}`,
    'padding, as a spreadsheet saves it': `${SMALL.replaceAll('\n', ',\n')},,\n${LARGE}`,
    'notes and totals': `${SMALL}Total,3.5\nSource: the shed\n\n${LARGE}Total,3.75,65\n`,
    'nothing at all': `${SMALL}saw,1\naxe,3\n${LARGE}Bern,1,2\n`,
  })) {
    it(`reads the largest, or the one asked for, with ${name} between`, () => {
      const extra = name.startsWith('nothing') ? 1 : 0;
      assert.deepEqual(outline(readCsv(text)), ['city,rain,sun', 3 + extra, 'several-tables']);
      assert.deepEqual(outline(readCsv(text, { section: 1 })), ['tool,weight', 2 + 2 * extra, '']);
    });
  }

  it('finds a table far down a large file, and gives its lines', async () => {
    const text = `a,b\n${lines(50_000, (index) => `${index},0.5`)}\n\nday,n,m\n2024-01-01,x,1\n${lines(60_000, (index) => `2024-01-02,${index},2`)}`;
    const table = await loadCsv(new Blob([text]));
    assert.deepEqual(
      [outline(table), noticeOf(table, 'odd-cells').line],
      [['day,n,m', 60_001, 'several-tables,odd-cells'], 50_004],
    );
    assert.deepEqual(valuesOf(readCsv(Buffer.from(text), { section: 1 })).slice(-2), [49_998, 49_999]);
  });

  it('finds a table under more details than a header is looked for in', () => {
    const table = readCsv(
      `${lines(150, (index) => `Setting ${index}:,${index % 2 ? 'on' : index}`)}\n\n${LARGE}${lines(200, () => 'Bern,1,2')}`,
    );
    assert.deepEqual(outline(table), ['city,rain,sun', 203, '']);
  });

  it('keeps groups of rows that blank lines and headings part', () => {
    assert.deepEqual(outline(readCsv(`${LARGE}\nBern,1,2\nGraz,3,4\n\nAsia\nBaku,5,6`)), ['city,rain,sun', 7, '']);
    assert.equal(readCsv(`${LARGE}\nBern,closed,2\nGraz,3,4\nBaku,5,6`).rowCount, 6);
    assert.equal(readCsv(`${LARGE}Bern,low,high\nGraz,3,4\nBaku,5,6`).rowCount, 6);
  });

  it('takes no row with words for its values as a header', () => {
    for (const [text, count] of [
      ['name,age,score\nAnn,30,5\nBob,40,6\n\nCy,unknown,absent\nDi,22,7\nEd,23,8', 5],
      ['name,age,score\nAnn,30,5\nBob,40,6\n\nCy,young,late\nDi,22,7\nEd,23,8', 5],
      ['name,score\n\nAnn,1\n\nBob,2\n\nCy,Away\n\nDi,3\n\nEd,4\n\nFay,5', 6],
      ['name,a,b\nClass A\nA,5,1\nB,6,2\nC,4,1\nClass B\nD,Away,Away\nE,7,2\nF,8,3', 8],
    ])
      assert.equal(readCsv(text).rowCount, count, text);
  });

  it('joins pages and runs whose first lines differ', () => {
    const part = (head, day) => `${head}\ntime,v\n2024-01-0${day},1\n2024-01-0${day + 1},2\n`;
    assert.deepEqual(outline(readCsv(part('# started 1 May', 1) + part('# started 3 May', 3))), ['time,v', 4, '']);
    assert.deepEqual(outline(readCsv(`${part('Sales page 1 of 2', 1)}\n${part('Sales page 2 of 2', 3)}`)), [
      'time,v',
      4,
      '',
    ]);
    assert.deepEqual(outline(readCsv(`${part('Sales in 2019', 1)}\n${part('Sales in 2020', 3)}`)), [
      'time,v',
      2,
      'several-tables',
    ]);
  });

  it('counts a small first table, and no details of an export', () => {
    const main = `day,v\n${lines(20, (index) => `2024-01-${10 + index},${index}`)}`;
    assert.deepEqual(outline(readCsv(`${SMALL}\n${main}`)), ['day,v', 20, 'several-tables']);
    assert.deepEqual(outline(readCsv('item,n\nTea,1\nBun,2\n\nItem,N\nTea,3\nBun,4\nPie,5')), [
      'Item,N',
      3,
      'several-tables',
    ]);
    assert.deepEqual(outline(readCsv('Team,Points\nA,80\nB,75\nC,60\n\nTeam,2023\nA,70\nB,85')), [
      'Team,Points',
      3,
      'several-tables',
    ]);
    assert.deepEqual(outline(readCsv(`lat,lon,height,zone\n52.5,13.4,38,GMT\n\n${main}`)), ['day,v', 20, '']);
    assert.deepEqual(outline(readCsv(`Station,Oslo\nLatitude,59.9\nLongitude,10.7\n\n${main}`)), ['day,v', 20, '']);
  });

  it('leaves the table to an author who says where it starts and ends', () => {
    assert.deepEqual(outline(readCsv(`${SMALL}\n${LARGE}`, { headerRow: 1 })), ['tool,weight', 2, '']);
    assert.deepEqual(outline(readCsv(`${SMALL}\n${LARGE}`, { headerRow: 1, footerRows: 4 })), ['tool,weight', 2, '']);
  });

  it('refuses a section that is not there', () => {
    assert.throws(() => readCsv(`${SMALL}\n${LARGE}`, { section: 3 }), { code: 'section-missing', message: /1 to 2/ });
    assert.throws(() => readCsv(LARGE, { section: 2 }), { code: 'section-missing', message: /only one/ });
    assert.throws(() => readCsv(LARGE, { section: 0 }), { code: 'bad-option' });
    assert.equal(readCsv(LARGE, { section: 1 }).rowCount, 3);
  });

  it('reads joined exports as one table, with their titles and units', () => {
    const page = fc.array(fc.tuple(fc.constantFrom('Oslo', 'Rome'), fc.nat(99)), { minLength: 2, maxLength: 60 });
    fc.assert(
      fc.property(
        fc.array(page, { minLength: 1, maxLength: 4 }),
        fc.boolean(),
        fc.boolean(),
        fc.boolean(),
        (pages, title, units, blank) => {
          const heading = `${title ? 'Rain by city\n' : ''}city,rain\n${units ? ',mm\n' : ''}`;
          const table = readCsv(pages.map((rows) => `${heading}${rows.join('\n')}\n`).join(blank ? '\n' : ''));
          assert.deepEqual([rowsOf(table), warningsOf(table)], [pages.flat(), []]);
        },
      ),
      { numRuns: 100 },
    );
  });

  it('reads the same in any chunks', async () => {
    const bytes = Buffer.from(`${SMALL}\n${LARGE}${lines(9000, (index) => `Bern,${index},2`)}\n${LARGE}`);
    assert.deepEqual(snapshot(await loadCsv(inChunks(bytes, [777]))), snapshot(readCsv(bytes)));
  });
});

describe('dates that the whole column shows', () => {
  const months = (count, write) =>
    Array.from({ length: count }, (_, index) =>
      write(2019 + Math.floor(index / 12), String((index % 12) + 1).padStart(2, '0')),
    );
  const CASES = [
    [['8/20/17', '8/21/17', '8/22/17'], '2017-08-22'],
    [months(14, (year, month) => `01/${month}/${year}`), '2020-02-01'],
    [months(14, (year, month) => `${month}/01/${year}`), '2020-02-01'],
    [['01/01/2021 22:00', '01/01/2021 23:00', '01/02/2021 00:00'], '2021-01-02'],
    [['01/01/2021 22:00', '01/01/2021 23:00', '02/01/2021 00:00'], '2021-01-02'],
    [['24-01-28', '24-01-29', '24-01-30', '24-01-31', '24-02-01', '24-02-02'], '2024-02-02'],
    [['12/31/20', '12/31/05', '12/31/90', '12/31/75', '12/31/60'], '1960-12-31'],
    [['Jan-99', 'Jan-89', 'Jan-79', 'Jan-69', 'Jan-59'], '1959-01-01'],
    [['21-Nov', '21-Dec', '22-Jan'], '2022-01-01'],
    [['2018.1', '2018.11', '2018.12', '2019.01'], '2019-01-01'],
    [['11.2023', '12.2023', '01.2024'], '2024-01-01'],
    [['Tue Jan 02 15:04:05 UTC 2024'], '2024-01-02T15:04:05.000Z'],
    [['Tue Jan  2 15:04:05 2024'], '2024-01-02T15:04:05.000Z'],
    [['Tue Jan 02 2024 15:04:05 GMT+0100 (Central European Standard Time)'], '2024-01-02T14:04:05.000Z'],
    [['02/Jan/2024:15:04:05 -0700'], '2024-01-02T22:04:05.000Z'],
    [['02JAN2024:15:04:05'], '2024-01-02T15:04:05.000Z'],
    [['2024:01:02 15:04:05'], '2024-01-02T15:04:05.000Z'],
    [['2024-01-02 15.04.05'], '2024-01-02T15:04:05.000Z'],
    [['20240102 15:04'], '2024-01-02T15:04:00.000Z'],
    [['2024-01-02 15:04 EST'], '2024-01-02T20:04:00.000Z'],
    [['2024-01-02 오후 3:04:05'], '2024-01-02T15:04:05.000Z'],
    [['5 января 2024 г.'], '2024-01-05'],
    [['5 stycznia 2024'], '2024-01-05'],
    [['3Q24'], '2024-07-01'],
    [['2024M3'], '2024-03-01'],
    [['2024年'], '2024-01-01'],
  ];
  for (const [cells, last] of CASES) {
    it(`reads ${cells.at(-1)} after ${cells[0]} as ${last}`, () => {
      const table = column(cells);
      assert.deepEqual([valuesOf(table).at(-1), warningsOf(table)], [last, []]);
    });
  }

  for (const [cells, type] of [
    [['Nov-21', 'Nov-22', 'Nov-23'], 'text'],
    [['30-Nov', '01-Dec', '02-Dec'], 'text'],
    [['2001.5', '2002.5', '2003.5'], 'number'],
    [['2018.04', '2018.12', '2018.21'], 'number'],
    [['2000.01', '2000.02', '2000.03'], 'number'],
    [['1999.10', '2049.05', '1899.12'], 'number'],
    [['201811', '201812', '201901'], 'number'],
    [['2022.3', '2022.4', '2023.1', '2023.2'], 'number'],
  ]) {
    it(`leaves ${cells} as ${type}`, () => assert.equal(typesOf(column(cells))[0], type));
  }

  it('warns where there is doubt', () => {
    assert.deepEqual(warningsOf(column(['01/01/2024', '01/02/2024', '01/03/2024'])), ['ambiguous-date']);
    assert.deepEqual(warningsOf(column(['15/05/30', '15/05/50', '22/10/71'])), ['two-digit-year']);
    assert.deepEqual(warningsOf(column(['Dec-25', 'Dec-50', 'Dec-75'])), ['two-digit-year']);
    assert.deepEqual(warningsOf(column(['5/23/52', '7/19/47'])), ['two-digit-year']);
    assert.deepEqual(warningsOf(column(['5/23/28', '7/19/97'], {}, 'date of birth')), ['two-digit-year']);
  });

  it('reads a year with a fraction when told that it is a date', () => {
    assert.deepEqual(valuesOf(column(['1993.5', '1994', '2000.25'], { types: 'v:date' })), [
      '1993-07-02T12:00:00.000Z',
      '1994-01-01',
      '2000-04-01T12:00:00.000Z',
    ]);
  });
});

describe('codes', () => {
  for (const cells of [
    ['12', '15', '5k', '3M', '40'],
    ['2019', '2020', '2021', '2022E', '2023F'],
    ['120', '1O5', '130', '140'],
    ['200', '203', '206', 'R250', 'R300'],
    ['1.5', '2.5', 'A1', 'B2', '3'],
    ['5', '6', '7', '8', '9', '10', '11', '12', '13', '10-12'],
  ]) {
    it(`are not ${cells}`, () =>
      assert.deepEqual([typesOf(column(cells))[0], warningsOf(column(cells))], ['number', ['odd-cells']]));
  }

  it('are shown by one lettered cell under the name of an id', () => {
    assert.deepEqual(valuesOf(column(['536365', '536366', 'C536379'], {}, 'InvoiceNo')), [
      '536365',
      '536366',
      'C536379',
    ]);
  });
});

describe('options', () => {
  it('warns of one that is misspelt, and names the likeliest', async () => {
    assert.match(noticeOf(readCsv('a\n1', { delimeter: ';' }), 'unknown-option').message, /"delimeter".*"delimiter"/);
    assert.match(noticeOf(readCsv('a\n1', { 'header-row': 0 }), 'unknown-option').message, /"headerRow"/);
    assert.match(noticeOf(readCsv('a\n1', { dynamicTyping: true }), 'unknown-option').message, /options are delimiter/);
    assert.deepEqual(warningsOf(await loadCsv(new Blob(['a\n1']), { onprogress() {} })), ['unknown-option']);
    assert.deepEqual((await loadCsv(new Blob(['a\n1']), { onProgress() {}, other: undefined })).notices, []);
  });
});
