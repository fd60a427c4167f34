import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import { describe, it } from 'node:test';
import { isOrdinaryText } from '../../../src/csv/scanner/ordinary.js';
import { scanSegment } from '../../../src/csv/scanner/scan.js';
import { Segmenter } from '../../../src/csv/scanner/segmenter.js';
import { settingsFrom } from '../../../src/csv/options.js';
import { CsvReader } from '../../../src/csv/reader.js';
import { readCsv, Table } from '../../../src/data.js';
import { findText } from '../../../src/table/find-text.js';
import { Levels } from '../../../src/table/levels.js';
import { atOnce } from '../../../src/table/steps.js';
import { fold } from '../../../src/values/fold.js';
import { fc, snapshot, valuesOf } from '../../support/tables.js';

describe('ordinary text', () => {
  const isOrdinary = (text) => isOrdinaryText(new TextEncoder().encode(text), 44);

  it('is never text that NFC would change', () => {
    for (let point = 0xc0; point < 0x30000; point++) {
      const character = String.fromCodePoint(point);
      for (const text of [character, character.normalize('NFD')]) {
        if (text !== text.normalize('NFC')) assert.equal(isOrdinary(`a${text}b`), false, point.toString(16));
      }
    }
    assert.deepEqual(['Łódź, 東京, 서울 😀', 'हिन्दी', 'a,\u00a0b'].map(isOrdinary), [true, true, false]);
  });

  it('is never invalid UTF-8', () => {
    const byte = fc.constantFrom(
      0x61,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa1,
      0xbf,
      0xc0,
      0xc3,
      0xe0,
      0xe6,
      0xed,
      0xf0,
      0xf4,
      0xf8,
    );
    fc.assert(
      fc.property(
        fc.array(byte, { maxLength: 4 }),
        (list) => isUtf8(Uint8Array.from(list)) || !isOrdinaryText(Uint8Array.from(list), 44),
      ),
      { numRuns: 20_000 },
    );
  });
});

describe('the byte scanner', () => {
  const regular = fc.oneof(
    fc.constantFrom(
      '',
      '1',
      '-2.50',
      '04',
      '1e3',
      '0.30000000000000004',
      '2024-01-31',
      '2024-01-31T10:00:00Z',
      '31/01/24',
      'NA',
      'true',
      ' x ',
      '5" nail',
      'é',
      '東京😀',
      '1\u00a0234',
    ),
    fc.constantFrom('"a,b;c"', '"1,5"', '""', '"x""y"', 'x""y', '"two\nlines"', '"cr\rand\r\n"', ' "x"', '" "', '"\t"'),
    fc.stringMatching(/^-?\d{1,18}(\.\d{1,18})?$/),
  );
  const unusual = fc.constantFrom(
    '"open',
    '"a" b',
    '"x" ',
    'e\u0301',
    '\u00a0x',
    'x\u3000',
    '\tx',
    'a\0b',
    '\n',
    '\r',
    ',',
    ';',
    'Total',
  );
  const cell = fc.oneof({ arbitrary: regular, weight: 30 }, unusual);
  const file = fc.record({
    rows: fc.array(fc.tuple(cell, cell, cell), { size: 'medium' }),
    delimiter: fc.constantFrom(',', ';', '\t'),
    end: fc.constantFrom('\n', '\r\n'),
  });

  it('agrees with papaparse on values, types and notices, wherever its segments end', () => {
    let scannedRows = 0;
    fc.assert(
      fc.property(file, fc.integer({ min: 8, max: 300 }), fc.boolean(), ({ rows, delimiter, end }, size, isAhead) => {
        const textOf = (lines) => lines.map((cells) => cells.join(delimiter) + end).join('');
        // Long enough to get past the sample, in rows that say nothing about the types.
        const head = textOf([['a', 'b', 'c'], ...Array(110).fill(['NA', `${' '.repeat(650)}NA`, 'NA'])]);
        const tail = textOf(rows);
        const reader = new CsvReader(settingsFrom());
        reader.pushSegment(Buffer.from(head));
        const segmenter = new Segmenter(size);
        for (const segment of [...segmenter.add(Buffer.from(tail)), segmenter.rest()]) {
          const scanned = scanSegment(segment, reader.scanSpec);
          scannedRows += scanned.rowCount;
          reader.pushSegment(segment, isAhead ? scanned : undefined);
        }
        // Text never goes through the scanner.
        assert.deepEqual(snapshot(atOnce(reader.finish())), snapshot(readCsv(head + tail)));
      }),
    );
    assert.ok(scannedRows > 1000);
  });

  it('keeps free text as bytes, and gives it back whole', () => {
    const texts = Array.from({ length: 80_000 }, (_, row) => `naïve "${row}", 東京`);
    const table = readCsv(
      Buffer.from(`n,text\n${texts.map((text, row) => `${row},"${text.replaceAll('"', '""')}"\n`).join('')}`),
    );
    assert.ok(table.column('text').cells.levels.blocks.some((block) => block.texts.bytes));
    assert.deepEqual([valuesOf(table, 'text'), valuesOf(table.sort('-n'), 'text')], [texts, texts.toReversed()]);
  });
});

describe('searching bytes', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'aAbs éÉßæ東京😀ﬁ\u00a0İΣ한'), maxLength: 45, size: 'max' })
    .map((each) => each.normalize('NFC'));

  it('finds what searching strings finds', () => {
    fc.assert(
      fc.property(fc.array(text, { minLength: 1 }), fc.nat(), fc.nat(40), (texts, start, length) => {
        const wanted = fold(texts[0]).slice(start % 8, (start % 8) + length);
        fc.pre(wanted !== '');
        const [levels, bytes] = [new Levels(), Buffer.from(texts.map((each) => `${each}\0`).join(''))];
        levels.pushPacked({ bytes, ends: Uint32Array.from([...bytes.keys()].filter((index) => bytes[index] === 0)) });
        assert.deepEqual(
          [...atOnce(findText(levels, wanted))],
          texts.map((each) => Number(fold(each).includes(wanted))),
        );
      }),
    );
  });
});

describe('sorting much text', () => {
  for (const locale of ['en', 'sv', 'cs', 'ja']) {
    it(`gives the collator's order in ${locale}`, () => {
      const piece = fc.constantFrom(
        ...'a A ä å c ch h z - . 0 1 9 12 007 12345678901 あ ア ー 東 京 😀 ß ss'.split(' '),
        ' ',
        'a long start that many of these share',
      );
      const texts = fc
        .sample(fc.array(piece, { minLength: 1, maxLength: 6 }), 6000)
        .map((pieces) => `${pieces.join('')}!`);
      const { compare } = new Intl.Collator(locale, { numeric: true });
      const expected = [...texts.keys()].sort((a, b) => compare(texts[a], texts[b]));
      assert.deepEqual(valuesOf(Table.from({ id: [...texts.keys()], texts }).sort('texts', { locale })), expected);
    });
  }
});
