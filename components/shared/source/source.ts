import type { Progress } from '../../../src/csv/load-csv.js';
import type { Preview } from '../../../src/csv/records.js';
import type { ChartbookError, Notice } from '../../../src/messages/notice.js';
import type { Table } from '../../../src/table/table.js';

/** How far a source has got. With neither a table nor an error, and not loading, it has no data. */
export interface SourceState {
  readonly isLoading?: boolean;
  readonly progress?: Progress;
  readonly preview?: Preview;
  readonly table?: Table;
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
  /** Resolves when what this source follows has settled. */
  readonly upstreamReady?: () => Promise<void> | undefined;
}
