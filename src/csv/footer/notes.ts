import type { Body } from '../body.js';
import { isTyped, isValue, kindOf } from '../cell-kind.js';
import { isFence } from '../header/comments.js';
import { verdictOf, type Confidence, type Rule } from '../rule.js';
import { filledIn } from '../split/splitter.js';

/** How many rows at the end are looked at for notes. */
export const LONGEST_FOOTER = 50;

const NOTE_LABEL =
  /^(?:(?:data )?sources?|(?:foot)?notes?|quelle|fuente|fonte|bron|anmerkung(?:en)?|legend|key|注|出典)\s*[:：]|^(?:sources?|(?:foot)?notes?)$|^(?:[*†‡©]|#[#\s]|\(c\) |copyright\b|last (?:updated|modified)|(?:updated|published|revised|as of)(?::| on\b)|(?:generated|exported|downloaded|retrieved|created|printed) (?:on|by|at|from)\b|data from\b|end of (?:file|report|data)|\(\d+ rows?\b)/i;

export function isNoteLabel(cell: string): boolean {
  return NOTE_LABEL.test(cell);
}

/** What the table's first rows show. */
interface Shape {
  readonly first: readonly string[];
  /** How many cells a row fills. */
  readonly width: number;
  readonly hasValues: boolean;
  readonly startsWithValues: boolean;
}

/** Whether a row has the shape of a note: words, and nearly nothing else. */
function isNoteShaped(cells: readonly string[], { first: model, width }: Shape): boolean {
  const [first] = cells;
  if (first === '' || isValue(first)) return false;
  if (isFence(first)) return filledIn({ cells }) === 1;
  // A note may have been split at its own commas, or be a label with a date or a number beside it.
  if (isNoteLabel(first)) return !cells.some(isValue) || /[:：]/.test(first) || filledIn({ cells }) * 2 <= width;
  const typed = model.flatMap((cell, column) => (isTyped(kindOf(cell)) ? column : []));
  const isSplit =
    first.includes(' ') &&
    typed.some((column) => kindOf(cells[column]) === 'text') &&
    (typed[0] === 0 || cells.join(' ').split(/\s+/, 8).length > 7) &&
    !typed.some((column) => column > 0 && isValue(cells[column]) && cells[column - 1].length < 25);
  return width > 1 && (filledIn({ cells }) === 1 || isSplit);
}

/** A row near the end that has the shape of a note, as all below it have. */
interface Evidence {
  readonly cells: readonly string[];
  readonly shape: Shape;
  /** A blank line comes before it, and not before other rows of the table. */
  readonly isSetOff: boolean;
  readonly isProse: boolean;
}

/** When a row is a note, and so are those below it. */
export const NOTE_RULES: readonly Rule<Evidence, Confidence>[] = [
  {
    name: 'the end of a code fence',
    example: '```csv\ncity,rain\nOslo,5\n```',
    judge: ({ cells }) => isFence(cells[0]) && 'certain',
  },
  {
    name: 'a rule across the page',
    example: 'city,rain\nOslo,5\n__________\nWeather office',
    judge: ({ cells }) => /^[_=-]{5,}$/.test(cells[0]) && 'certain',
  },
  {
    // A row whose cells are like those of the first is data, unless a blank line or a colon shows otherwise.
    name: 'a label such as "Source:"',
    example: 'city,rain\nOslo,5\nSource: the weather office',
    judge: ({ cells, shape, isSetOff }) => {
      const filled = filledIn({ cells });
      const isAlike = cells.every((cell, column) => [kindOf(shape.first[column]), 'missing'].includes(kindOf(cell)));
      const mayBeData = isAlike && !/[:：]/.test(cells[0]) && (filled > 1 || /^[*†‡]\S*$/.test(cells[0]));
      // In a table of nothing but words, so is any full row.
      const standsOut = !mayBeData && (shape.hasValues || filled < shape.width);
      return isNoteLabel(cells[0]) && (standsOut || isSetOff) && 'certain';
    },
  },
  {
    // Words where each row starts with a value, or after a blank line.
    name: 'a sentence',
    example: 'hour,temp\n0,4.1\n1,3.8\nMade by the hill station, 2020-2022',
    judge: ({ shape, isSetOff, isProse }) => isProse && (isSetOff || shape.startsWithValues) && 'certain',
  },
  {
    // Such as "temp: air temperature", after a blank line.
    name: 'a key to the columns',
    example: 'city,rain\nOslo,5\n\nrain: mm',
    judge: ({ cells, isSetOff }) => isSetOff && /^[^:：]{1,40}[:：](?: |$)/.test(cells[0]) && 'certain',
  },
  {
    name: 'one sign of a note',
    example: 'city,rain\nOslo,5\nRome,4\n\nLima',
    judge: ({ cells, isSetOff, isProse }) => (isProse || isSetOff || isNoteLabel(cells[0])) && 'likely',
  },
];

export interface Notes {
  /** The first row that is certainly a note, or the row count. */
  readonly start: number;
  /** The first row before that which may be one. */
  readonly doubtful: number | undefined;
}

/** Finds the notes at the end of the body. */
export function findNotes(body: Body): Notes {
  const sample = Array.from({ length: Math.min(5, body.rowCount) }, (_, row) => body.cellsAt(row));
  const whole: Shape = {
    first: sample[0] ?? [],
    width: Math.max(0, ...sample.map((cells) => filledIn({ cells }))),
    hasValues: sample.some((cells) => cells.some(isValue)),
    startsWithValues: false,
  };
  let first = body.rowCount;
  while (first > Math.max(1, body.rowCount - LONGEST_FOOTER) && isNoteShaped(body.cellsAt(first - 1), whole)) first--;

  const { rowsAfterBlank } = body;
  const isSpacedOut = rowsAfterBlank.countBelow(first) > (rowsAfterBlank.items[0] === 0 ? 1 : 0);
  const startsWithValues = sample.length > 0 && sample.slice(0, first).every(([cell]) => isValue(cell));
  const shape = { ...whole, startsWithValues };
  let doubtful: number | undefined;
  for (let row = first; row < body.rowCount; row++) {
    const cells = body.cellsAt(row);
    const isSetOff = !isSpacedOut && rowsAfterBlank.has(row);
    const verdict = verdictOf(NOTE_RULES, { cells, shape, isSetOff, isProse: cells[0].split(/\s+/, 4).length > 3 });
    if (verdict === 'certain') return { start: row, doubtful };
    if (verdict) doubtful ??= row;
  }
  return { start: body.rowCount, doubtful };
}
