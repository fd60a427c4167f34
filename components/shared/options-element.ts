import { property } from 'lit/decorators/property.js';
import type { ReadOptions } from '../../src/csv/options.js';
import type { Pairs } from '../../src/table/present.js';
import { PrerenderableElement } from './prerenderable-element.js';
import { flag, text } from './properties.js';
import type { ElementData } from './source/source-controller.js';

/** The attributes of every element that takes data. */
export abstract class DataOptionsElement extends PrerenderableElement {
  /** A `Table`, anything that `Table.from` takes, the text or bytes of a file, a `File` or a `Blob`. It outranks every other source. */
  @property({ attribute: false }) data?: ElementData | null;
  /** The id of another element, whose `table` this one follows. */
  @property(text()) from?: string;
  /** The URL of a file: CSV, a workbook, JSON, Parquet or Arrow, which may be in a .gz or a .zip. */
  @property(text()) src?: string;
  /** Loads `src` again after this many seconds, while the page can be seen. */
  @property(text()) refresh?: number | string;
  /** What `fetch` is given for `src`, such as `headers` and `credentials`. */
  @property({ attribute: false }) fetchOptions?: RequestInit | null;
  /** The character between cells, or `tab`. */
  @property(text()) delimiter?: string;
  /** The file's encoding, such as `windows-1250`. */
  @property(text()) encoding?: string;
  /** The decimal mark: `.` or `,`. */
  @property(text()) decimal?: ReadOptions['decimal'];
  /** `dmy`, `mdy` or `ymd`. */
  @property(text('date-order')) dateOrder?: ReadOptions['dateOrder'];
  /** The line that holds the names, from 1, or 0 for none. */
  @property(text('header-row')) headerRow?: ReadOptions['headerRow'];
  /** How many rows at the end are not data. */
  @property(text('footer-rows')) footerRows?: ReadOptions['footerRows'];
  /** Which of several tables in the file to read, from 1. The default is the largest. */
  @property(text()) section?: ReadOptions['section'];
  /** Which sheet of a workbook, file of a zip or list of a JSON file to read: its name, or its number from 1. */
  @property(text()) sheet?: string | number;
  /** A list of further spellings of "no value". */
  @property(text()) missing?: ReadOptions['missing'];
  /** Column types, as in `zip:text, day:date`. */
  @property(text()) types?: ReadOptions['types'];
  /** The id of another element. The columns of its table are added to the rows that match, and follow it. */
  @property(text()) join?: string;
  /** The key of `join`: a column that both tables have, a pair such as `country = name`, or a list of those. */
  @property(text('join-on')) joinOn?: string | readonly string[];
  /** New columns, as in `rate = deaths / people * 100000, high = rate > 5`. */
  @property(text()) derive?: string;
  /** A row filter, as in `Year >= 2000 and Entity in ('Chile', 'Peru')`. */
  @property(text()) where?: string;
  /** For years across the top: the column whose values become the columns. */
  @property(text()) transpose?: string;
  /** What readers see for columns and values, as in `temp_max: Daily high`. The property also takes an object. */
  @property(text()) rename?: Pairs;
  /** A format for each column, as in `price: currency:EUR, share: suffix:%`. The property also takes an object. */
  @property(text()) formats?: Pairs;
  /** The zone, such as `Europe/Berlin`, in which times that were written with an offset are shown and grouped. */
  @property(text('time-zone')) timeZone?: string;
  /** Keeps what readers filter, search, sort and page in the page's address: in this element, and in those that follow it. */
  @property(flag('url-state')) urlState?: boolean | string;
  /** The title. */
  @property(text()) heading?: string;
  /** The sentence under the title. */
  @property(text()) description?: string;
  /** The source line. */
  @property(text()) note?: string;
  /** The locale of numbers, dates and phrases. The default is the nearest `lang`. */
  @property(text()) locale?: string;
  /** Shows download buttons. */
  @property(flag()) download?: boolean | string;
  /** Keeps warnings off the page. */
  @property(flag()) quiet?: boolean | string;
}
