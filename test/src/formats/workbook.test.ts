import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { loadTable } from '../../../src/data.js';
import { cellFormat } from '../../../src/table/format.js';
import { byName, codesOf, loadFixture, workbookOf } from '../../support/formats.js';

const report = (options?) => loadFixture('report.libreoffice.xlsx', options);
const shown = (column) => Array.from({ length: column.length }, (_, row) => cellFormat(column, 'en')(row));
const columnOf = async (cells, parts?, options?) =>
  (await loadTable(workbookOf([['value'], ...cells.map((cell) => [cell])], parts), { headerRow: 1, ...options }))
    .columns[0];

describe('the sheets of a workbook', () => {
  it('gives the first visible one with data, and names the others', async () => {
    const [notice] = (await report()).notices;
    assert.deepEqual([notice.code, notice.level], ['several-sheets', 'warning']);
    assert.match(
      notice.message,
      /"Sales" was read.*"Lookup", "Cover", "2024", "Formulas", "Formats", and "Empty".*sheet="2024"/,
    );
  });

  it('are picked by name before number, hidden ones too, and then there is no warning', async () => {
    const firstName = async (sheet) => (await report({ sheet })).columns[0]?.name;
    assert.deepEqual(await Promise.all(['2024', 2024, '4', 4, ' sales', 1, 'Empty'].map(firstName)), [
      'region',
      'region',
      'region',
      'region',
      'Orchard',
      'code',
      undefined,
    ]);
    assert.deepEqual(codesOf(await report({ sheet: 'Sales' }), 'warning'), []);
    await assert.rejects(report({ sheet: 8 }), { code: 'sheet-missing', message: /"Sales"/ });
  });
});

describe('the layout of a sheet', () => {
  it("follows the CSV reader's rules for titles, merged headers, totals and notes, past an empty margin", async () => {
    const table = await report({ sheet: 'Sales' });
    assert.deepEqual(table.toObjects()[2], {
      Orchard: 'Brook',
      'Apples Picked': 64,
      'Apples Sold': 30,
      'Pears Picked': 38,
      'Pears Sold': 20,
    });
    assert.equal(table.rowCount, 3);
    const lines = Object.fromEntries(table.notices.slice(1).map(({ code, line }) => [code, line]));
    assert.deepEqual(lines, { 'skipped-lines': 5, 'second-header': 5, 'totals-row': 9, 'footer-notes': 11 });
  });

  it("takes header-row and footer-rows, by the sheet's own row numbers", async () => {
    const table = await report({ sheet: 'Sales', headerRow: 5, footerRows: 1 });
    assert.deepEqual([table.columns[1].name, table.columns[1].toArray()], ['Picked', [120, 95, 64, 279]]);
  });

  it('gives a merged label to each of its rows, and a merged amount to one', async () => {
    const { region, bonus } = byName(await report({ sheet: '2024' }));
    assert.deepEqual(
      [region, bonus],
      [
        ['East', 'East', 'West', 'West'],
        [50, null, 70, null],
      ],
    );
  });

  it('keeps a cell far down that stands left or right of the rest', async () => {
    const rows = [[null, 'a'], ...Array.from({ length: 9000 }, (_, n) => [null, n]), ['x', 1, null, 'y'], [null, 2]];
    const table = await loadTable(workbookOf(rows));
    assert.deepEqual([table.toRows()[9000], codesOf(table, 'warning')], [['x', 1, 'y'], []]);
  });
});

describe('the cells of a sheet', () => {
  it('have the stored results of formulas, and errors as odd cells', async () => {
    const table = await report({ sheet: 'Formulas' });
    assert.deepEqual(table.toRows()[2], [4, 0.25, 'n4', true, null]);
    assert.deepEqual(
      [shown(table.column('third')), shown(table.column('found'))],
      [
        ['0.33', '#DIV/0!', '0.25', '0.20'],
        ['3', '0', '#N/A', '5'],
      ],
    );
    assert.equal(table.column('third').get(0), 0.333333333333333);
    assert.deepEqual(codesOf(table, 'warning'), ['odd-cells', 'odd-cells']);
  });

  it('get a warning where formulas were never worked out', async () => {
    const { notices } = await loadFixture('report.openpyxl.xlsx', { sheet: 'Formulas' });
    assert.match(notices[1].message, /^13 formulas, the first in B2, have no stored result/);
    const zeros = [['a'], '<row><c><f>1+1</f><v>0</v></c></row>'];
    assert.deepEqual(codesOf(await loadTable(workbookOf(zeros, { settings: '<calcPr fullCalcOnLoad="1"/>' }))), [
      'uncomputed-formulas',
    ]);
    assert.deepEqual(codesOf(await loadTable(workbookOf(zeros))), []);
  });

  for (const writer of ['openpyxl', 'libreoffice']) {
    it(`keep the formats that ${writer} gave them`, async () => {
      const table = await loadFixture(`table.${writer}.xlsx`);
      assert.deepEqual(
        ['share', 'price'].map((name) => shown(table.column(name))[1]),
        ['7.0%', '$1,234.00'],
      );
      const { columns } = await loadFixture(`report.${writer}.xlsx`, { sheet: 'Formats' });
      assert.deepEqual(
        columns.filter(({ name }) => name !== 'early').map((column) => shown(column)[0].replace('\u00a0', ' ')),
        ['1,234.50 €', 'CHF 7.00', '-$5', 'Jan 2024', '08:05', '37:30:00', '00501-1234', '12'],
      );
    });
  }

  it('are dates as each date system counts them', async () => {
    const days = async (serials, settings?) =>
      (
        await columnOf(
          serials.map((serial) => [serial, 14]),
          { settings },
        )
      )
        .toArray()
        .map((day) => day?.toISOString());
    const midnight = (...list) => list.map((day) => day && `${day}T00:00:00.000Z`);
    assert.deepEqual(
      await days([1, 59, 60, 61, 45_322, 2_958_465]),
      midnight('1900-01-01', '1900-02-28', undefined, '1900-03-01', '2024-01-31', '9999-12-31'),
    );
    assert.deepEqual(
      await days([2, 60, -1], '<fileVersion appName="Calc"/>'),
      midnight('1900-01-01', '1900-02-28', '1899-12-29'),
    );
    for (const flag of ['1', 'true'])
      assert.deepEqual(
        await days([0, 43_860], `<workbookPr date1904="${flag}"/>`),
        midnight('1904-01-01', '2024-01-31'),
      );
    assert.deepEqual(await days([45_322.999_999_999_99, 45_322.500_002_893_52]), [
      '2024-02-01T00:00:00.000Z',
      '2024-01-31T12:00:00.250Z',
    ]);
  });

  it('are no dates for letters in quotes, in brackets or after a backslash', async () => {
    for (const code of [
      '0 "days"',
      '[Red]0',
      '0\\m',
      '0.0E+00',
      'General',
      '#,##0_);[Magenta](#,##0)',
      '[$-409]0',
      '0,"k"',
    ])
      assert.equal((await columnOf([[45_322, code]])).get(0), 45_322, code);
    for (const code of ['[$-F800]dddd\\,\\ mmmm\\ dd', 'YYYY"年"M"月"D"日"', 'm/d/yy h:mm AM/PM;@', 22, 31])
      assert.deepEqual((await columnOf([[45_322, code]])).get(0), new Date('2024-01-31'), String(code));
  });

  it('keep every bit of a number, in any format and whatever decimal says', async () => {
    const numbers = fc.array(
      fc.oneof(
        fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
        fc.integer().map((n) => n / 1000),
      ),
      { minLength: 1 },
    );
    const formats = fc.constantFrom(0, 9, 10, 4, 44, '0.000', '#,##0.00\\ "€"');
    const property = fc.asyncProperty(
      numbers,
      formats,
      fc.constantFrom(undefined, ','),
      async (values, format, decimal) => {
        const column = await columnOf(
          values.map((value) => [value, format]),
          {},
          { decimal, footerRows: 0, types: 'value:number' },
        );
        assert.deepEqual(
          column.toArray(),
          values.map((value) => value + 0),
        );
      },
    );
    await fc.assert(property, { seed: 22, numRuns: 150 });
  });

  it('settle the decimal mark of text by itself, beside numbers that are in no doubt', async () => {
    const table = await loadTable(
      workbookOf([
        ['typed', 'stored'],
        ['1,5', [1.23, '0.000']],
        ['2,250', 640],
      ]),
    );
    assert.deepEqual([byName(table), codesOf(table)], [{ typed: [1.5, 2.25], stored: [1.23, 640] }, []]);
  });

  it('join the runs of a string, without its reading, and undo its escapes', async () => {
    const strings =
      '<si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></si><si><t>a_x000D_b &#x1F600; _x005F_x0041_ &amp;lt;</t></si>';
    const table = await loadTable(
      workbookOf([['name'], ...[0, 1].map((index) => `<row><c t="s"><v>${index}</v></c></row>`)], { strings }),
      { headerRow: 1 },
    );
    assert.deepEqual(byName(table).name, ['東京', 'a\rb 😀 _x0041_ &lt;']);
  });

  it('count a shared string against maxBytes each time that it is used', async () => {
    const book = workbookOf(Array(200).fill('<row><c t="s"><v>0</v></c></row>'), {
      strings: `<si><t>${'a'.repeat(10_000)}</t></si>`,
    });
    await assert.rejects(loadTable(book, { maxBytes: 1e6 }), { code: 'too-large' });
  });
});

describe('what could pass for another number', () => {
  it("keeps a footnote's mark out of its value", async () => {
    const raised =
      '<row><c t="inlineStr"><is><r><t>102</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></is></c></row>';
    const { columns } = await loadTable(workbookOf([['value'], [100], [101], raised, [103]]));
    assert.deepEqual([columns[0].textAt(2), columns[0].numberAt(2)], ['102¹', NaN]);
  });

  it('counts a merged amount once in the first column too, and warns where it guesses a label', async () => {
    const after = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>';
    const merged = (cell) =>
      loadTable(
        workbookOf(
          [
            ['first', 'item'],
            [cell, 'a'],
            [null, 'b'],
          ],
          { after },
        ),
      );
    for (const format of ['$#,##0', '#,##0']) assert.deepEqual(byName(await merged([500, format])).first, [500, null]);
    assert.deepEqual(
      [byName(await merged(2024)).first, codesOf(await merged(2024), 'warning')],
      [[2024, 2024], ['merged-cells']],
    );
  });
});
