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

/** What a figure needs from its element, besides the data and the attributes. */
export interface Context {
  readonly locale: string;
  /** The keys of the series that the reader has switched off. */
  readonly hidden: ReadonlySet<string>;
  readonly shown?: Shown;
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
