import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCsv } from '../../../src/data.js';
import { namesOf, noticeOf, rowsOf, valuesOf, warningsOf } from '../../support/tables.js';

const BODY = 'city,rain,sun\nOslo,1.5,10\nRome,2.25,30\nLima,0,25\n';
const ROWS = [
  ['Oslo', 1.5, 10],
  ['Rome', 2.25, 30],
  ['Lima', 0, 25],
];

function readsCleanly(title, text, names = ['city', 'rain', 'sun'], rows = ROWS, options = undefined) {
  it(title, () => {
    const table = readCsv(text, options);
    assert.deepEqual([namesOf(table), rowsOf(table), warningsOf(table)], [names, rows, []]);
  });
}

describe('lines and delimiters', () => {
  it('has no notice at all for a clean file', () => assert.deepEqual(readCsv(BODY).notices, []));
  readsCleanly('takes CRLF', BODY.replaceAll('\n', '\r\n'));
  readsCleanly('takes CR', BODY.replaceAll('\n', '\r'));
  readsCleanly('takes the CR CR LF of a careless writer', BODY.replaceAll('\n', '\r\r\n'));
  readsCleanly('takes mixed line ends', 'city,rain,sun\r\nOslo,1.5,10\rRome,2.25,30\nLima,0,25');
  readsCleanly(
    'skips blank, space-only and separator-only rows',
    `\n \n${BODY.replace('Rome', ',,\n \t\n"","",\nRome')},,\n\x1a`,
  );
  for (const delimiter of ';\t|') readsCleanly(`finds ${JSON.stringify(delimiter)}`, BODY.replaceAll(',', delimiter));
  readsCleanly('finds semicolons among decimal commas', BODY.replaceAll(',', ';').replaceAll('.', ','));
  readsCleanly('follows a sep= line', `sep=^\n${BODY.replaceAll(',', '^')}`);
  readsCleanly('trims spaces and tabs around fields', BODY.replaceAll(',', ' ,\t').replaceAll('\n', '\u00a0\n  '));
  readsCleanly('drops the column that a trailing delimiter makes', BODY.replaceAll('\n', ',\n'));
  readsCleanly('takes the delimiter by name', BODY.replaceAll(',', '\t'), undefined, undefined, { delimiter: 'tab' });
  readsCleanly(
    'is not misled by semicolons in cells',
    'id,tags\n1,a;b;c\n2,d;e;f',
    ['id', 'tags'],
    [
      [1, 'a;b;c'],
      [2, 'd;e;f'],
    ],
  );
  readsCleanly(
    'is not misled by commas in cells',
    'who, exactly;n\nLee, A;1\nKim, B;2',
    ['who, exactly', 'n'],
    [
      ['Lee, A', 1],
      ['Kim, B', 2],
    ],
  );
  readsCleanly('reads one column of decimal commas', 'height\n1,52\n1,7\n2', ['height'], [[1.52], [1.7], [2]]);
  readsCleanly(
    'reads one column of dates with commas',
    'day\nJan 5, 2024\nFeb 6, 2024',
    ['day'],
    [['2024-01-05'], ['2024-02-06']],
  );
  readsCleanly('keeps spaces and line ends inside quotes', 'a,b\n " x " ,"1\r\n2"', ['a', 'b'], [[' x ', '1\r\n2']]);

  it('keeps the lines of one column whole, and warns, when a few hold commas', () => {
    const table = readCsv('name\nCher\nSmith, Jo\nPrince\nBono');
    assert.deepEqual([valuesOf(table), warningsOf(table)], [['Cher', 'Smith, Jo', 'Prince', 'Bono'], ['one-column']]);
  });

  it('gives an empty table for an empty file, and no rows for a lone header', () => {
    for (const text of ['', ' \n\n', '\ufeff', ',,\n']) assert.deepEqual(readCsv(text).columns, []);
    assert.deepEqual([namesOf(readCsv('a,b\n')), readCsv('a,b\n').rowCount], [['a', 'b'], 0]);
  });
});

describe('above the data', () => {
  const PREAMBLES = {
    'a title': 'Weather report\n',
    'a padded title and a padded blank row': 'Weather report,,\n,,\n',
    'a title with a comma': 'Weather, by city\n',
    'export details': 'Exported:,2024-01-31\nRows:,3\nBy:,station 4\n\n',
    'export details as wide as the table': 'Exported,2024-01-31,12:00\nStation,4,north\n\n',
    comments: '# one, two, three\n#\n#tight\n## "quoted\n',
    'three hundred comments': '# note\n'.repeat(300),
    'a code fence': '```csv\n',
  };
  for (const [name, text] of Object.entries(PREAMBLES)) readsCleanly(`skips ${name}`, text + BODY);
  readsCleanly('skips both ends of a code fence', `\`\`\`csv\n${BODY}\`\`\`\n`);
  readsCleanly(
    'skips a title over words',
    'Staff list\nname,role\nAna,cook\nBo,clerk',
    ['name', 'role'],
    [
      ['Ana', 'cook'],
      ['Bo', 'clerk'],
    ],
  );
  readsCleanly(
    'skips details over two columns',
    'Account,123\nOwner,Ana\n\nday,sum\n2024-01-05,7\n2024-01-06,8',
    ['day', 'sum'],
    [
      ['2024-01-05', 7],
      ['2024-01-06', 8],
    ],
  );
  readsCleanly('skips a units row', BODY.replace('\n', '\n,mm,(hours)\n'));
  readsCleanly('skips a row of dashes', BODY.replace('\n', '\n,-,---\n'));
  readsCleanly('skips a header that is written twice', `city,rain,sun\n${BODY}`);
  readsCleanly(
    'keeps # as a name',
    '#,name\n1,Ana\n2,Bo',
    ['#', 'name'],
    [
      [1, 'Ana'],
      [2, 'Bo'],
    ],
  );
  readsCleanly(
    'keeps cells that start with #',
    'colour,n\n#ff0000,1\n#00ff00,2',
    ['colour', 'n'],
    [
      ['#ff0000', 1],
      ['#00ff00', 2],
    ],
  );
  readsCleanly(
    'reads a header behind a comment mark',
    '# made by a script\n# x,y\n1,2\n3,4',
    ['x', 'y'],
    [
      [1, 2],
      [3, 4],
    ],
  );
  readsCleanly(
    'reads an all-number first row as data',
    '1,2.5\n3,4',
    ['Column 1', 'Column 2'],
    [
      [1, 2.5],
      [3, 4],
    ],
  );
  readsCleanly('reads a first row of years as names', '2020,2021\n3,4', ['2020', '2021'], [[3, 4]]);
  readsCleanly('reads a lone column of years as data', '2020\n2021', ['Column 1'], [[2020], [2021]]);
  readsCleanly(
    'reads dates over numbers as names',
    'shop,2024-01,2024-02\nA,3,4',
    ['shop', '2024-01', '2024-02'],
    [['A', 3, 4]],
  );
  readsCleanly(
    'joins a header of merged cells',
    ',2020,,2021,\ncity,min,max,min,max\nOslo,1,2,3,4',
    ['city', '2020 min', '2020 max', '2021 min', '2021 max'],
    [['Oslo', 1, 2, 3, 4]],
  );
  readsCleanly('obeys header-row, whatever is above', `"open\na,b,c\n1,2,3\n${BODY}`, undefined, undefined, {
    headerRow: 4,
  });
  readsCleanly(
    'obeys header-row 0',
    'a,b\nc,d',
    ['Column 1', 'Column 2'],
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
    { headerRow: '0' },
  );

  it('warns when it takes a second row of words for a header', () => {
    const table = readCsv(BODY.replace('\n', '\nWhich city?,How wet?,How sunny?\n'));
    assert.deepEqual([rowsOf(table), warningsOf(table)], [ROWS, ['second-header']]);
  });

  it('keeps a first row whose only number is missing or odd', () => {
    for (const cell of ['', 'n/a', '<1', 'closed']) {
      assert.deepEqual(valuesOf(readCsv(`city,n\nOslo,${cell}\nRome,2\nLima,3`)), ['Oslo', 'Rome', 'Lima']);
    }
  });

  it('warns when the header looks like data', () => {
    assert.match(noticeOf(readCsv('Oslo,1500\nRome,2\nLima,3'), 'doubtful-header').message, /header-row="0"/);
  });

  it('names blank and repeated columns apart from every other name', () => {
    assert.deepEqual(namesOf(readCsv(' a ,a,a (2),,Column 4\n1,2,3,4,5')), [
      'a',
      'a (3)',
      'a (2)',
      'Column 4 (2)',
      'Column 4',
    ]);
  });

  it('takes __proto__ as a name like any other', () => {
    const [row] = readCsv('__proto__,constructor\nx,1').toObjects();
    assert.deepEqual(Object.entries(row), [
      ['__proto__', 'x'],
      ['constructor', 1],
    ]);
  });

  it('refuses a header-row past the end', () => {
    assert.throws(() => readCsv(BODY, { headerRow: 9 }), { code: 'header-row-missing', line: 9 });
  });
});

describe('below the data', () => {
  const FOOTERS = {
    'a total that adds up': 'Total,3.75,65\n',
    'a total with a mean in it': 'Gesamt,1.25,65\n',
    'a source line': 'Source: the weather office\n',
    'a note that its commas split': '\nNote: wet, cold, dark, and windy\n',
    'a sentence after a blank line': '\nThese figures may be revised.\nAsk us\n',
    'a total and notes': '\nTOTAL,3.75,65\n\n* provisional,,\n',
  };
  for (const [name, text] of Object.entries(FOOTERS)) readsCleanly(`sets aside ${name}`, BODY + text);
  readsCleanly('obeys footer-rows', `${BODY}x,1,2\n\ny,3,4`, undefined, undefined, { footerRows: 2 });
  readsCleanly('keeps a total under footer-rows 0', `${BODY}Total,3.75,65`, undefined, [...ROWS, ['Total', 3.75, 65]], {
    footerRows: 0,
  });
  readsCleanly('keeps a short last row', `${BODY}Bern\n`, undefined, [...ROWS, ['Bern', null, null]]);
  readsCleanly(
    'keeps a column of years typed under a total',
    'year,n\n2020,1\n2021,2\nTotal,3',
    ['year', 'n'],
    [
      [2020, 1],
      [2021, 2],
    ],
  );

  for (const row of ['Total,9,99', ',3.75,65', 'These figures may be revised']) {
    it(`keeps "${row}" and warns`, () => {
      const table = readCsv(BODY + row);
      assert.equal(table.rowCount, 4);
      assert.deepEqual([noticeOf(table, 'possible-footer').line, warningsOf(table)], [5, ['possible-footer']]);
    });
  }

  it('warns of a total at the top', () => {
    assert.deepEqual(warningsOf(readCsv(BODY.replace('\n', '\nTotal,3.75,65\n'))), ['possible-total']);
  });
});

describe('ragged rows and broken quotes', () => {
  it('keeps the extra cells of a long row, and gives its line', () => {
    const table = readCsv('a,b\n"x\ny",1\n\nz,2,extra\nw');
    assert.deepEqual(rowsOf(table), [
      ['x\ny', 1, null],
      ['z', 2, 'extra'],
      ['w', null, null],
    ]);
    assert.deepEqual([noticeOf(table, 'long-rows').line, noticeOf(table, 'short-rows').line], [5, 6]);
  });

  const STRAY = {
    '5" nail': '5" nail',
    '"said "hi" to me"': 'said "hi" to me',
    '"said "hi, you""': 'said "hi, you"',
    '"Jaws" the film': '"Jaws" the film',
    '"a, b" c': '"a, b" c',
    '"this" and "that"': '"this" and "that"',
  };
  for (const [written, content] of Object.entries(STRAY)) {
    readsCleanly(
      `reads ${written}`,
      `t,n,u\n${written},1,"x"\nplain,2,y`,
      ['t', 'n', 'u'],
      [
        [content, 1, 'x'],
        ['plain', 2, 'y'],
      ],
    );
  }

  for (const last of ['c', '"c"']) {
    it(`does not let an unclosed quote swallow the rows up to ${last}`, () => {
      const table = readCsv(`t,n\na,1\n"b,2\n${last},3\n`);
      assert.deepEqual(rowsOf(table), [
        ['a', 1],
        ['"b', 2],
        ['c', 3],
      ]);
      assert.equal(noticeOf(table, 'unclosed-quote').line, 3);
    });
  }
});
