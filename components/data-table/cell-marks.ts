import { html, nothing, svg } from 'lit';
import { choiceOption } from '../../src/options/checks.js';
import { requireNumbers } from '../../src/table/aggregate.js';
import type { Column } from '../../src/table/column.js';
import { cellFormat } from '../../src/table/format.js';
import { shownName } from '../../src/table/labels.js';
import { pairsOption, type Pairs } from '../../src/table/present.js';
import { rangeOf } from '../../src/table/range.js';
import type { Table } from '../../src/table/table.js';
import type { Say } from '../shared/states.js';

/** What `cells` and `sparkline` draw in a cell, around its content. */
export type CellMark = (id: number, content: string | Node, isInGrid: boolean) => unknown;

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

/** Bars and colours are scaled to the whole column, so that a filter does not change them. */
function finiteRange({ numbers }: Column): { least: number; most: number } {
  const range = rangeOf(numbers);
  return Number.isFinite(range.most - range.least) ? range : rangeOf(numbers.filter(Number.isFinite));
}

function bar(column: Column): CellMark {
  const { least, most } = finiteRange(requireNumbers(column));
  const [low, span] = [Math.min(0, least), Math.max(0, most) - Math.min(0, least) || 1];
  return (id, content) => {
    const value = column.numberAt(id);
    if (!Number.isFinite(value)) return content;
    const style = `inset-inline-start:${percent((Math.min(0, value) - low) / span)};width:${percent(Math.abs(value) / span)}`;
    return html`<span class="behind track"><span part="bar" class=${value < 0 ? 'below' : ''} .style=${style}></span></span>${content}`;
  };
}

/** The strongest tint on which text keeps its contrast. */
const STRONGEST = 0.45;

/** With values on both sides of zero, each side has its colour. */
function heat(column: Column): CellMark {
  const { least, most } = finiteRange(requireNumbers(column));
  const isDiverging = least < 0 && most > 0;
  return (id, content) => {
    const value = column.numberAt(id);
    if (!Number.isFinite(value)) return content;
    const share = isDiverging ? Math.abs(value) / Math.max(-least, most) : (value - least) / (most - least || 1);
    const style = `--_heat:${percent(share * STRONGEST)}`;
    return html`<span part="heat" class=${isDiverging && value < 0 ? 'behind below' : 'behind'} .style=${style}></span>${content}`;
  };
}

/** Any other scheme could run code or open a local file, so such a cell stays text. */
function addressOf(text: string): string | undefined {
  if (!/^(?:https?:\/\/|mailto:)\S/i.test(text)) return undefined;
  try {
    return new URL(text).href;
  } catch {
    return undefined;
  }
}

function link(column: Column): CellMark {
  return (id, content, isInGrid) => {
    const address = addressOf(column.textAt(id)?.trim() ?? '');
    if (!address) return content;
    // In a grid a click chooses the cell, and leaving the page would lose the edits.
    return html`<a part="link" href=${address} rel="noopener noreferrer" target=${isInGrid ? '_blank' : nothing} tabindex=${isInGrid ? -1 : nothing} draggable=${isInGrid ? 'false' : nothing}>${content}</a>`;
  };
}

const MARKS = { bar, heat, link };

export function cellMarks(table: Table, given: Pairs | undefined): Map<string, CellMark> {
  return new Map(
    pairsOption('cells', given).flatMap(([name, text]) => {
      const [column, kind] = [table.column(name), choiceOption('cells', text, ['bar', 'heat', 'link'])];
      return kind ? [[column.name, MARKS[kind](column)]] : [];
    }),
  );
}

const SPARK = { width: 80, height: 16, edge: 2 };
/** More values than this are summed up for screen readers. */
const MOST_SPOKEN = 12;

/** A line through a row's values, on its own scale, beside the last one. It breaks where one is missing. */
export function sparkline(columns: readonly Column[], locale: string, say: Say): CellMark {
  const formats = columns.map((column) => cellFormat(requireNumbers(column), locale));
  const { width, height, edge } = SPARK;
  return (id, content) => {
    const values = Float64Array.from(columns, (column) => column.numberAt(id)).map((value) =>
      Number.isFinite(value) ? value : NaN,
    );
    const { least, most, leastAt, mostAt } = rangeOf(values);
    if (!(least <= most)) return content;
    const pointAt = (place: number): string =>
      [
        edge + (place / Math.max(1, values.length - 1)) * (width - 2 * edge),
        height - edge - (most > least ? (values[place] - least) / (most - least) : 0.5) * (height - 2 * edge),
      ]
        .map((each) => each.toFixed(1))
        .join(' ');
    const known = [...values.keys()].filter((place) => !Number.isNaN(values[place]));
    const path = known.map((place) =>
      Number.isNaN(values[place - 1] ?? NaN) ? `M${pointAt(place)}h0` : `L${pointAt(place)}`,
    );
    const last = known[known.length - 1];
    const dots = known.filter((place) => place === last || !(known.includes(place - 1) || known.includes(place + 1)));
    const spoken =
      known.length > MOST_SPOKEN ? [...new Set([known[0], leastAt, mostAt, last])].sort((a, b) => a - b) : known;
    const label = spoken
      .map((place) => say('spark.value', { name: shownName(columns[place]), value: formats[place](id) }))
      .join('; ');
    return html`<svg part="sparkline" role="img" aria-label=${label} viewBox="0 0 ${width} ${height}">${svg`<path d=${path.join('')} /><path class="end" d=${dots.map((place) => `M${pointAt(place)}h0`).join('')} />`}</svg><span class="last">${content}</span>`;
  };
}
