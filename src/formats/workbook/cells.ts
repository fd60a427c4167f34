import type { Limits } from '../../csv/options.js';
import { check } from '../damage.js';
import { StringText } from './shared-parts.js';
import type { Attributes, XmlListener } from './xml.js';

/** A cell as the sheet stores it. The object is used again for the next. */
export interface Cell {
  /** Counts from 0. */
  column: number;
  /** `n` is a number, `s` the index of a shared string, `b` a boolean and `e` an error. The rest are text. */
  type: string;
  style: number;
  value: string;
  hasFormula: boolean;
}

export interface SheetListener {
  readonly cell: (cell: Cell, line: number) => void;
  readonly endRow: (line: number) => void;
  readonly merge?: (range: string) => void;
}

/** The column of a reference such as `AB12`, from 0. */
export function columnOf(reference: string): number {
  let number = 0;
  for (let index = 0; reference.charCodeAt(index) > 64; index++)
    number = number * 26 + (reference.charCodeAt(index) & 31);
  check(number > 0 && number <= 16_384, 'a column from A to XFD');
  return number - 1;
}

export function cellName(column: number, line: number | string): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter + line : cellName(Math.floor(column / 26) - 1, letter + line);
}

/** Follows a sheet's XML. Rows and cells may leave out their places, and then follow the one before. */
export function cellListener(listener: SheetListener, limits: Limits): XmlListener {
  const cell: Cell = { column: -1, type: 'n', style: 0, value: '', hasFormula: false };
  const content = new StringText(limits);
  let line = 0;
  function open(name: string, attributes: () => Attributes): void {
    if (name === 'c') {
      const { r, t = 'n', s = '0' } = attributes();
      cell.column = r ? columnOf(r) : cell.column + 1;
      cell.type = t;
      cell.style = Number(s);
      cell.hasFormula = false;
    } else if (name === 'row') {
      const next = Number(attributes().r ?? line + 1);
      check(next > line && next < 2 ** 31, 'rows in order');
      [line, cell.column] = [next, -1];
    } else if (name === 'f') cell.hasFormula = true;
    else if (name === 'mergeCell') listener.merge?.(attributes().ref ?? '');
    else content.mark(name, true, attributes);
  }
  function close(name: string): void {
    if (name === 'c') {
      cell.value = content.take();
      if (cell.value !== '' || cell.hasFormula) listener.cell(cell, line);
    } else if (name === 'row') listener.endRow(line);
    else content.mark(name, false);
  }
  return { open, close, text: (text) => content.add(text) };
}
