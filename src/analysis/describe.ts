import { phrase } from '../messages/phrase.js';
import { requireWithin } from '../options/limits.js';
import { momentsOf, weightedQuantiles } from '../stats/weights.js';
import { figureText } from '../table/figures.js';
import { rowRange } from '../table/rows.js';
import {
  completeRows,
  countOf,
  figuresOf,
  levelsOf,
  measures,
  named,
  numbersAt,
  requireOne,
  weightsAt,
  type Analysis,
  type Request,
} from './analysis.js';

/** Each column on its own, so a value that is missing in one costs the others nothing. With `x`, for each group. */
export function describe(request: Request): Analysis {
  const { table, locale } = request;
  requireOne(request, 'x');
  const by = named(request, request.x).at(0);
  const columns = measures(request, request.columns || request.y, by ? [by] : [], 1);
  const rows = by ? completeRows([by]) : rowRange(0, table.rowCount);
  const levels = by ? levelsOf(by, rows, locale, 1000) : [{ name: '', rows }];
  requireWithin('summaries', columns.length * levels.length);
  const items = columns.flatMap((column) =>
    levels.map((level) => {
      const [present, absent] = [true, false].map((isThere) =>
        level.rows.filter((row) => Number.isFinite(column.numbers[row]) === isThere),
      );
      const [values, weights] = [numbersAt(column, present), weightsAt(request, present)];
      const five = weightedQuantiles(values, weights, [0, 0.25, 0.5, 0.75, 1]);
      return { column, level, values, ...momentsOf(values, weights), missing: countOf(request, absent), five };
    }),
  );

  const figures = figuresOf(items, [
    ['n', ({ n }) => n, 'count'],
    ['Missing', ({ missing }) => missing, 'count'],
    ['Mean', (item) => item.mean],
    ['SD', ({ sd }) => sd],
    ['Min', ({ five }) => five[0]],
    ['Q1', ({ five }) => five[1]],
    ['Median', ({ five }) => five[2]],
    ['Q3', ({ five }) => five[3]],
    ['Max', ({ five }) => five[4]],
  ]);
  const groups = by ? [{ name: { literal: by.name }, values: items.map(({ level }) => level.name) }] : [];
  const sheet = {
    caption: phrase('caption.describe'),
    columns: [{ name: 'Column' as const, values: items.map(({ column }) => column.name) }, ...groups, ...figures],
  };

  const first = items
    .filter(({ column, values }) => column === columns[0] && values.length > 0)
    .sort((a, b) => a.mean - b.mean);
  const [lowest, highest] = [first.at(0), first.at(-1)];
  const text = (value: number): string => figureText(value, locale, 4);
  const column = columns[0].name;
  let finding = phrase('finding.no-values', { column });
  if (lowest && highest && lowest !== highest) {
    finding = phrase('finding.group-means', {
      column,
      low: text(lowest.mean),
      lowest: lowest.level.name,
      high: text(highest.mean),
      highest: highest.level.name,
    });
  } else if (lowest)
    finding = phrase('finding.describe', {
      column,
      mean: text(lowest.mean),
      low: text(lowest.five[0]),
      high: text(lowest.five[4]),
    });
  return { sheets: items.length > 0 ? [sheet] : [], finding, n: countOf(request, rows) };
}
