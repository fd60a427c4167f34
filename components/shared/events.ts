import type { PointDetail } from '../../src/chart/options.js';
import type { ChartbookError } from '../../src/messages/notice.js';
import type { Value } from '../../src/table/column.js';
import type { Table } from '../../src/table/table.js';

/** The `detail` of `cell-edit`. */
export interface CellEditDetail {
  /** The row's place before sorting and filtering, which is its row in `edited`. */
  readonly index: number;
  readonly column: string;
  readonly value: Value;
  readonly previous: Value;
}

/** Our events, by name. Each element sends only those that its reference lists. */
export interface ChartbookEventMap {
  'data-load': CustomEvent<{ readonly table: Table }>;
  'data-change': CustomEvent<{ readonly table: Table }>;
  'data-error': CustomEvent<{ readonly error: ChartbookError }>;
  'point-select': CustomEvent<PointDetail>;
  'brush-change': CustomEvent<{ readonly brushed: string }>;
  'filter-change': CustomEvent<{ readonly value: string }>;
  'row-select': CustomEvent<{ readonly selection: Table }>;
  'cell-edit': CustomEvent<CellEditDetail>;
  'code-run': CustomEvent<{ readonly code: string }>;
  'code-error': CustomEvent<{ readonly error: unknown; readonly line?: number }>;
}

type Events = HTMLElementEventMap & ChartbookEventMap;

/**
 * The type of an element's `addEventListener` and `removeEventListener`. Our events stay out of the DOM's own maps,
 * where they would clash with another kit's of the same names.
 */
export interface ListenerMethod<Host, Options> {
  <Type extends keyof Events>(
    type: Type,
    listener: (this: Host, event: Events[Type]) => unknown,
    options?: boolean | Options,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | Options): void;
}

/** Sends one of our events. All of them bubble and are composed. Returns false if it was cancelled. */
export function emit<Type extends keyof ChartbookEventMap>(
  host: Element,
  type: Type,
  detail: ChartbookEventMap[Type]['detail'],
  cancelable = false,
): boolean {
  return host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
}
