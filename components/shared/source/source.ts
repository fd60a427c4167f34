import type { Progress } from '../../../src/csv/load-csv.js';
import type { Preview } from '../../../src/csv/records.js';
import type { Mask } from '../../../src/link/masks.js';
import type { ChartbookError, Notice } from '../../../src/messages/notice.js';
import type { Remote } from '../../../src/query/remote.js';
import type { Table } from '../../../src/table/table.js';
import type { Link } from '../linking/hub.js';

/** How far a source has got. With neither a table nor an error, and not loading, it has no data. */
export interface SourceState {
  readonly isLoading?: boolean;
  readonly progress?: Progress;
  readonly preview?: Preview;
  readonly table?: Table;
  /** Which of its rows pass the filters of other elements, for an element that takes them whole. */
  readonly mask?: Mask;
  /** In place of a table: rows that stay on a server. */
  readonly remote?: Remote;
  /** The filters of the elements that follow the same source, and whether another one's is being dragged. */
  readonly links?: readonly Link[];
  readonly isHeld?: boolean;
  readonly error?: ChartbookError;
  /** Nothing has come for a long time. */
  readonly isStalled?: boolean;
  /** The error is of a download, which may go better next time. */
  readonly canRetry?: boolean;
  /** What is wrong with the loading, as against the table. */
  readonly notices?: readonly Notice[];
}

/** One place that data comes from. It works only between `start` and `stop`, and may be started again. */
export interface Source {
  readonly state: SourceState;
  readonly start?: () => void;
  readonly stop?: () => void;
  readonly reload?: () => void;
  /** For `refresh`: when the last load ended, unless one is under way, and the way to load again unseen. */
  readonly restedAt?: number;
  readonly refresh?: () => void;
  /** Resolves when what this source follows has settled. */
  readonly upstreamReady?: () => Promise<void> | undefined;
}
