import { cellText } from '../table/cell-text.js';
import type { Table } from '../table/table.js';
import type { Edit, Edits, Step } from './edits.js';

/** A reader's edits as text, which the browser keeps in its history while they are on another page. */

interface Saved {
  readonly version: 1;
  readonly rowCount: number;
  readonly types: Readonly<Record<string, string>>;
  /** What each edited row is known by, by its id. */
  readonly rows: Readonly<Record<number, string>>;
  /** Cells are text here, since JSON has no infinity. */
  readonly steps: readonly Step[];
}

function signatures(base: Table, keys: readonly string[]): (id: number) => string {
  const columns = keys.length > 0 ? keys.map((name) => base.column(name)) : base.columns;
  return (id) => JSON.stringify(columns.map((column) => cellText(column, id)));
}

export function saveEdits({ base, steps: taken }: Edits, keys: readonly string[], draft?: Edit): string {
  const steps = draft ? [...taken, [draft]] : taken;
  const signatureOf = signatures(base, keys);
  const ids = new Set(
    steps
      .flat()
      .flatMap((edit) => edit.ids)
      .filter((id) => id < base.rowCount),
  );
  const saved: Saved = {
    version: 1,
    rowCount: base.rowCount,
    types: Object.fromEntries(base.columns.map(({ name, type }) => [name, type])),
    rows: Object.fromEntries(Array.from(ids, (id) => [id, signatureOf(id)])),
    steps,
  };
  return JSON.stringify(saved, (key, value: unknown) =>
    key === 'cell' && typeof value === 'number' ? String(value) : value,
  );
}

/** Makes the edits again, where their rows can be found. Returns how many could not be, or undefined for other text. */
export function restoreEdits(text: string, edits: Edits, keys: readonly string[]): number | undefined {
  if (!text.startsWith('{"version":1,')) return undefined;
  const { rowCount, types, rows, steps } = JSON.parse(text) as Saved;
  const { base } = edits;
  const signatureOf = signatures(base, keys);
  const found = new Map<number, number>();
  const waiting = new Map<string, number[]>();
  for (const [id, signature] of Object.entries(rows).map(([key, each]) => [Number(key), each] as const)) {
    if (id < base.rowCount && signatureOf(id) === signature) found.set(id, id);
    else waiting.set(signature, [...(waiting.get(signature) ?? []), id]);
  }
  const taken = new Set(found.values());
  for (let row = 0; waiting.size > 0 && row < base.rowCount; row++) {
    const id = taken.has(row) ? undefined : waiting.get(signatureOf(row))?.shift();
    if (id !== undefined) found.set(id, row);
  }

  let lost = 0;
  const moved = (edit: Edit): Edit[] => {
    const ids = edit.ids.flatMap((id) => (id < rowCount ? (found.get(id) ?? []) : id - rowCount + base.rowCount));
    const type = edit.kind === 'set' ? base.columns.find(({ name }) => name === edit.column)?.type : undefined;
    const fits = edit.kind !== 'set' || type === types[edit.column];
    lost += fits ? edit.ids.length - ids.length : 1;
    if (!fits || ids.length === 0) return [];
    if (edit.kind === 'delete') return [{ kind: 'delete', ids }];
    if (edit.kind === 'add') return [{ kind: 'add', ids: [ids[0]] }];
    return [
      { ...edit, ids: [ids[0]], cell: type === 'text' || edit.cell === undefined ? edit.cell : Number(edit.cell) },
    ];
  };
  edits.clear();
  for (const step of steps.map((each) => each.flatMap(moved))) if (step.length > 0) edits.apply(step);
  return lost;
}
