import { perColumn, type Column } from '../table/column.js';
import { cellFormat } from '../table/format.js';
import { rangeOf } from '../table/range.js';
import type { Steps } from '../table/steps.js';

/** About this many rows are looked at, spread over the whole column. */
const SAMPLE = 400;

/** A rough width in characters, for choosing among texts. East Asian characters and capitals are wider. */
export function roughWidth(text: string): number {
  const start = text.slice(0, 200);
  return (
    start.length +
    (start.match(/[\u2e80-\ud7af\uff00-\uff60]/g)?.length ?? 0) +
    (start.match(/[A-Z@%mw]/g)?.length ?? 0) * 0.35
  );
}

/** The rows likely to be the widest: the extremes of numbers, and a spread of others. */
const candidateRows = perColumn(({ cells, length }): number[] => {
  const sizes = 'codes' in cells ? undefined : cells.values;
  const range = sizes && rangeOf(sizes);
  const rows = [Math.max(0, range?.leastAt ?? 0), Math.max(0, range?.mostAt ?? 0)];
  const count = Math.min(length, sizes ? SAMPLE / 10 : SAMPLE);
  for (let index = 0; index < count; index++) rows.push(Math.floor((index * length) / count));
  return rows;
});

/** Looks through each column for what its format and width depend on. That is remembered, so drawing it is then quick. */
export function* surveyColumns(columns: readonly Column[], locale: string): Steps<true> {
  for (const column of columns) {
    cellFormat(column, locale);
    candidateRows(column);
    yield;
  }
  return true;
}

/** One of the widest texts of a column. Sized to it, the column keeps its width from page to page. */
export function widestText(column: Column, format: (row: number) => string): string {
  let [widest, most] = ['', 0];
  for (const row of column.length > 0 ? candidateRows(column) : []) {
    const text = format(row);
    if (roughWidth(text) > most) [widest, most] = [text, roughWidth(text)];
  }
  return widest.slice(0, 60);
}
