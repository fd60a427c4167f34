import { phrase, say, type Phrase } from '../messages/phrase.js';
import { inKeyOrder } from '../query/needs.js';
import type { Bounds, Remote, Thinned } from '../query/remote.js';
import { rowsWhere } from '../table/rows.js';
import { NeedsRows, summaryOf } from '../table/summary.js';
import { Table } from '../table/table.js';
import type { ZoomWindow } from './axes/axis.js';
import type { Pinned } from './context.js';
import type { Figure } from './figure/figure.js';

/** Works out what a chart needs of rows that are on a server, and asks for just that. */

/** What a chart is drawn from in place of its rows. */
export interface StandIn {
  readonly table: Table;
  readonly pinned?: Pinned;
  /** What readers must know of it. */
  readonly remarks?: readonly Phrase[];
}

export interface ChartRequest {
  readonly remote: Remote;
  readonly build: (table: Table, pinned?: Pinned) => Figure;
  /** In pixels. */
  readonly width: number;
  readonly window: ZoomWindow;
  readonly locale: string;
  readonly signal: AbortSignal;
}

/** Up to this many rows, a line or a cloud has them all. */
const FEW_ROWS = 5000;
const CELL_PIXELS = 7;

function boundsIn(ends: Table, name: string): Bounds {
  return [ends.column(name).numberAt(0), ends.column(name).numberAt(2)];
}

/** The rows of the whole that are outside the window, and those of the window itself. */
function withDetail(whole: Table, detail: Table, isInside: (row: number) => boolean): Table {
  return whole.take(rowsWhere(whole.rowCount, (row) => !isInside(row))).concat(detail);
}

const holds = (bounds: Bounds | undefined, value: number): boolean =>
  !bounds || (value >= bounds[0] && value <= bounds[1]);

async function thinnedLine(
  line: Thinned,
  ends: Table,
  { remote, width, window, signal, locale }: ChartRequest,
): Promise<Table> {
  const [whole, detail] = await Promise.all(
    [boundsIn(ends, line.x), window.x].map(async (span) => span && remote.extremes(line, span, width, signal)),
  );
  const x = (whole as Table).column(line.x);
  const table = detail
    ? withDetail(whole as Table, detail, (row) => holds(window.x, x.numberAt(row)))
    : (whole as Table);
  return inKeyOrder(table, { keys: [...line.splits, line.x].map((column) => ({ column })) }, locale);
}

/** The cells, and how many rows they hold. */
async function binnedCloud(
  cloud: Thinned,
  ends: Table,
  { remote, width, window, signal, locale }: ChartRequest,
): Promise<[Table, number]> {
  const across = Math.min(120, Math.ceil(width / CELL_PIXELS));
  const size = [across, Math.ceil(across * 0.6)] as const;
  const spans = [boundsIn(ends, cloud.x), boundsIn(ends, cloud.ys[0])] as const;
  const isZoomed = Boolean(window.x ?? window.y);
  const [whole, detail] = await Promise.all([
    remote.cells(cloud, spans, size, signal),
    isZoomed ? remote.cells(cloud, [window.x ?? spans[0], window.y ?? spans[1]], size, signal) : undefined,
  ]);
  const [x, y] = [whole.column(cloud.x), whole.column(cloud.ys[0])];
  const table = detail
    ? withDetail(whole, detail, (row) => holds(window.x, x.numberAt(row)) && holds(window.y, y.numberAt(row)))
    : whole;
  const counts = table.columns[table.columns.length - 1].rename(say('remote.rows', {}, locale));
  const keys = cloud.splits.map((column) => ({ column }));
  const drawn = whole.columns[whole.columns.length - 1].numbers.reduce((total, size) => total + size, 0);
  return [inKeyOrder(new Table([...table.columns.slice(0, -1), counts]), { keys }, locale), drawn];
}

async function thinned(request: ChartRequest, shape: Thinned, isLine: boolean, pinned: Pinned): Promise<StandIn> {
  const { remote, signal, locale } = request;
  const [count, ends] = await Promise.all([
    remote.count(signal),
    remote.ends(isLine ? [shape.x] : [shape.x, ...shape.ys], signal),
  ]);
  if (count <= FEW_ROWS) return { table: await remote.rows('', signal), pinned };
  if (isLine)
    return { table: await thinnedLine(shape, ends, request), pinned, remarks: [phrase('remote.thinned', { count })] };
  const [table, drawn] = await binnedCloud(shape, ends, request);
  const leftOut = drawn < count ? [phrase('remark.left-out', { count: count - drawn })] : [];
  return {
    table,
    pinned: { ...pinned, size: say('remote.rows', {}, locale) },
    remarks: [phrase('remote.cells', { count: drawn }), ...leftOut],
  };
}

/** Rejects with `NeedsRows` if the chart cannot be drawn from less than its rows. */
export async function standInFor(request: ChartRequest): Promise<StandIn> {
  const { remote, build, signal, locale } = request;
  let { sample } = remote;
  if (sample.rowCount === 0) return { table: sample };
  let reduction = build(sample).reduction();
  const { pinned, line, cloud } = reduction;
  if (line ?? cloud) return thinned(request, (line ?? cloud) as Thinned, line !== undefined, pinned);
  if (!reduction.groups) throw new NeedsRows(reduction.feature);

  // Bins must hold every row, and stay as they are under the filters of other elements.
  const ranged = reduction.groups.keys.filter(
    ({ column, bins, period }) => bins ?? (reduction.isBinnable && !period && sample.column(column).type !== 'text'),
  );
  if (ranged.length > 0) {
    const [ends, rowCount] = await Promise.all([
      remote.whole.ends(
        ranged.map(({ column }) => column),
        signal,
      ),
      remote.whole.count(signal),
    ]);
    const isInside = (row: number): boolean =>
      ends.columns.every(({ name }) => holds(boundsIn(ends, name), sample.column(name).numberAt(row)));
    sample = sample.take(rowsWhere(sample.rowCount, isInside)).concat(ends);
    if (ends.columns.some((column) => column.isMissing(0))) return { table: sample.slice(0, 0) };
    reduction = build(sample, { ...pinned, rowCount }).reduction();
  }
  if (!reduction.groups) throw new NeedsRows(reduction.feature);
  const table = inKeyOrder(await remote.summary(reduction.groups, signal), reduction.groups, locale);
  const isEstimate = summaryOf(table)?.isApproximate && pinned.aggregate === 'median' && !reduction.isBoxes;
  return { table, pinned, remarks: isEstimate ? [phrase('remote.medians')] : [] };
}
