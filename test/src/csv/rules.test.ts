import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { NOTE_RULES } from '../../../src/csv/footer/notes.js';
import { TOTAL_RULES } from '../../../src/csv/footer/totals.js';
import { COMMENT_RULES } from '../../../src/csv/header/comments.js';
import { FIRST_ROW_RULES } from '../../../src/csv/header/first-row.js';
import { PREAMBLE_RULES } from '../../../src/csv/header/preamble.js';
import { ROW_NAME_RULES } from '../../../src/csv/header/row-names.js';
import { SECOND_ROW_RULES } from '../../../src/csv/header/second-row.js';
import { SECTION_RULES } from '../../../src/csv/sections/rules.js';
import { CODE_RULES } from '../../../src/csv/typing/codes.js';
import { DATE_LAYOUTS } from '../../../src/csv/typing/date-layouts.js';
import { readCsv } from '../../../src/data.js';
import { namesOf, rowsOf, warningsOf } from '../../support/tables.js';

/** For each rule's example: the names, the first row, the number of rows, and any warning. */
const EXPECTED = {
  'a comment of another shape': ['a,b', [1, 2], 1],
  'a comment over names': ['a,b', [1, 2], 1],
  'narrow lines over a table': ['city,mm', ['Oslo', 53], 1],
  'a title over words': ['name,role', ['Ana', 'cook'], 1],
  'labelled details': ['name,role', ['Bo', 'cook'], 1],
  'titles with commas': ['city,mm', ['Oslo', 53], 1],
  'details of another width': ['Hz,dB', [100, -3.1], 2],
  'details set off by a blank line': ['day,sum', ['2024-01-05', 7], 1],
  'details with no blank line': ['day,sum', ['2024-01-05', 7], 2, 'skipped-lines'],
  'periods across the top': ['land,2020,2021', ['Chile', 4.2, 4.4], 1],
  'numbered columns': ['0,1,2', [0.5, 0.25, 0.75], 2],
  'a blank corner': ['1,10,20', [1, 5, 6], 2, 'doubtful-header'],
  'nothing but values': ['1,2', [1, 2.5], 2],
  'a category that comes again': ['1,2', ['M', 15], 3],
  'a word for labels in the corner': ['Month,101,102', ['Jan', 120, 88], 2],
  'a rule across the page': ['city,rain', ['Oslo', 5], 1],
  'a scale across the top': ['drug,10,20,30', ['A', 14, 12, 35], 2, 'doubtful-header'],
  'values like those below': ['1,2,3', ['2022-03-14', 'Seeds', -12.4], 2],
  'one odd cell': ['1,2,3,4,5', ['A', 'closed', 2.5, 0.4, 7.1], 2, 'no-header'],
  'words that come again': ['1,2', ['red', 'big'], 6],
  'codes like those below': ['1,2', ['AB-101', 'kite'], 4],
  'quoted row names': ['1,height,kind', [1, 21, 'elm'], 2],
  'labels before values': ['1,height,girth', ['elm', 21, 1.4], 2],
  'column numbers': ['city,rain', ['Oslo', 53], 1],
  'years under merged cells': [
    'land,Exports 2020,Exports 2021,Imports 2020,Imports 2021',
    ['Chile', 5, 6, 7, 8],
    1,
    'second-header',
  ],
  'a row of labels': ['id,Do you cycle?', ['r1', 'Yes'], 1],
  'a row of dashes': ['city,rain', ['Oslo', 53], 1],
  'a row of units': ['city,rain', ['Oslo', 53], 1],
  'the header twice': ['city,rain', ['Oslo', 53], 1],
  'a second level': ['city,rain,sun', ['Oslo', 53, 65], 1, 'second-header'],
  'names over values': ['city,rain', ['Oslo', 53], 2, 'several-tables'],
  'periods over values': ['land,2020,2021', ['Peru', 5, 6], 2, 'several-tables'],
  'words of another shape': ['plot,crop,keeper', ['A', 'beans', 'Jo'], 2, 'several-tables'],
  'the same header under a title': ['plot,crop', ['A', 'beans'], 2, 'several-tables'],
  'values of another shape': ['1,2,3,4', ['A', 'B', 7, 8], 3, 'several-tables'],
  'the end of a code fence': ['city,rain', ['Oslo', 5], 1],
  'a label such as "Source:"': ['city,rain', ['Oslo', 5], 1],
  'a sentence': ['hour,temp', [0, 4.1], 2],
  'a key to the columns': ['city,rain', ['Oslo', 5], 1],
  'one sign of a note': ['city,rain', ['Oslo', 5], 3, 'possible-footer'],
  'a labelled total': ['city,rain', ['Oslo', 5], 2],
  'values with no label': ['city,rain', ['Oslo', 5], 3, 'possible-footer'],
  'some have letters': ['ticket,fare', ['440218', 7.5], 5],
  'hexadecimal with one e': ['batch,kg', ['482913e1', 4], 2],
  'some are joined': ['zip,n', ['10001', 5], 3],
  'some are bands': ['age,n', ['18', 5], 6],
  'year.quarter': ['when,n', ['2018-07-01', 5], 4],
  'year.month': ['when,n', ['2018-11-01', 5], 3],
  'month and two digits': ['when,n', ['2021-11-01', 5], 3],
  'digits of a month': ['when,n', ['2018-11-01', 5], 3],
  'digits of a day': ['date,n', ['2024-01-31', 5], 2],
  'digits of a time': ['time,n', ['2024-01-31T12:00:00.000Z', 5], 2],
};

describe("the reader's rules", () => {
  const lists = [COMMENT_RULES, PREAMBLE_RULES, FIRST_ROW_RULES, ROW_NAME_RULES, SECOND_ROW_RULES, SECTION_RULES];
  for (const rule of [...lists, NOTE_RULES, TOTAL_RULES, CODE_RULES, DATE_LAYOUTS].flat()) {
    it(`"${rule.name}" decides its example`, (test) => {
      const judge = test.mock.method(rule, 'judge');
      const table = readCsv(rule.example);
      const [names, first, rowCount, ...warnings] = EXPECTED[rule.name];
      assert.deepEqual(
        [namesOf(table).join().replaceAll('Column ', ''), rowsOf(table)[0], table.rowCount, warningsOf(table)],
        [names, first, rowCount, warnings],
      );
      assert.ok(judge.mock.calls.some(({ result }) => result));
    });
  }
});
