import type { Aggregate } from '../table/aggregate.js';
import type { Condition } from '../table/where/parse.js';
import type { Axis } from './axes/axis.js';
import type { Ramp } from './colors/ramp.js';
import type { StyleMemory } from './colors/style-memory.js';
import type { LayerOptions, NoteOptions } from './options.js';

/** What the reader has chosen to see of a chart that cannot show all at once. */
export interface Shown {
  /** The keys of the items in its menus. */
  readonly measure?: string;
  readonly page?: string;
  /** The keys of the grey series that they have picked out. */
  readonly picked?: readonly string[];
  readonly isUnfolded?: boolean;
}

/** The columns that were chosen for all the rows. A chart that is drawn from less keeps to them. */
export interface Pinned {
  readonly x?: string;
  readonly ys: readonly string[];
  readonly series?: string;
  readonly aggregate?: Aggregate;
  readonly size?: string;
  /** How many rows a sample is of. */
  readonly rowCount?: number;
}

/** The scales that a chart had when a drag began in another. */
export interface Held {
  readonly axes: readonly Partial<Record<'x' | 'y' | 'second', Axis>>[];
  readonly categories: readonly string[];
  readonly colors?: Ramp;
}

/** What a figure needs from its element, besides the data and the attributes. */
export interface Context {
  readonly locale: string;
  /** The keys of the series that the reader has switched off. */
  readonly hidden: ReadonlySet<string>;
  readonly shown?: Shown;
  /** The marks that do not pass are grey. */
  readonly brushed?: Condition;
  readonly pinned?: Pinned;
  readonly held?: Held;
  readonly styles: StyleMemory;
  readonly hasHeading: boolean;
  /** Series get hatching and dashes besides their colours. */
  readonly hasPatterns: boolean;
  readonly isColor: (text: string) => boolean;
  readonly notes: readonly NoteOptions[];
  readonly layers: readonly LayerOptions[];
  /** Attributes of a chart that were set on one of those, which has no such attribute, as in `<chart-layer> x`. */
  readonly misplaced?: readonly string[];
}
