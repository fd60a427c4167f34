import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { memo } from '../../src/cache/memo.js';
import { settingsFrom } from '../../src/csv/options.js';
import { warning, type Notice } from '../../src/messages/notice.js';
import { phrase } from '../../src/messages/phrase.js';
import { badOption, isOn, isUnset, secondsOption } from '../../src/options/checks.js';
import type { Table } from '../../src/table/table.js';
import { DataElement, type Prepared } from '../shared/data-element.js';
import type { RemoteRequest } from '../shared/linking/remote-rows.js';
import { text } from '../shared/properties.js';
import { requestKey, resolve } from '../shared/source/request.js';
import type { SourceInputs } from '../shared/source/source-controller.js';
import type { Source } from '../shared/source/source.js';
import { sourceStyles } from '../shared/source/styles.js';
import { baseStyles } from '../shared/styles.js';
import { SqlSource } from './sql-source.js';

const USUAL_SECONDS = 60;
const OF_FILES = [
  'delimiter',
  'encoding',
  'decimal',
  'date-order',
  'header-row',
  'footer-rows',
  'section',
  'sheet',
  'missing',
  'from',
  'data',
];

/**
 * A table in ClickHouse, for other elements, which name its id in `from`. Its rows stay on the server.
 *
 * @tag sql-data
 */
export class SqlData extends DataElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, sourceStyles];

  /** The table or view, as in `sales` or `shop.sales`. */
  @property(text('table-name')) tableName?: string;
  /** How many seconds to wait for each answer. The default is 60. */
  @property(text()) timeout?: number | string;

  readonly #source = memo<Source>();
  readonly #href = memo<string>();
  readonly #unused = memo<Notice[]>();

  /** @internal */
  override get loadNotices(): readonly Notice[] {
    const isSet = (name: string): boolean =>
      !isUnset(
        Reflect.get(
          this,
          name.replace(/-./, (each) => each[1].toUpperCase()),
        ),
      );
    const names = [...OF_FILES.filter(isSet), ...(isOn(this.download) ? ['download'] : [])];
    return [
      ...super.loadNotices,
      ...this.#unused(names, () => names.map((option) => warning('no-effect.sql', { option }))),
    ];
  }

  /** @internal */
  protected override sourceInputs(): SourceInputs {
    const { src, tableName, fetchOptions, timeout, refresh, types } = this;
    const url = this.#href([src], () => (isUnset(src) ? '' : resolve(String(src), this.baseURI)));
    const own = this.#source([url, tableName, timeout, requestKey(fetchOptions), JSON.stringify(types)], () => {
      // A framework may set these a moment later.
      if (!url && isUnset(tableName)) return { state: {} };
      if (!/^https?:/.test(url)) throw badOption('src', src ?? '', phrase('allowed.sql-src'));
      const declared = settingsFrom({ types }).types;
      const other = declared.find(({ type }) => type !== 'text');
      if (other) throw badOption('types', `${other.name}:${other.type}`, phrase('allowed.sql-types'));
      const seconds = secondsOption('timeout', timeout) || USUAL_SECONDS;
      const options = {
        url,
        tableName,
        seconds,
        fetchOptions: { ...fetchOptions },
        texts: declared.map(({ name }) => name),
      };
      return new SqlSource(options, () => this.requestUpdate());
    });
    return { own, refresh, options: {} };
  }

  /** @internal */
  protected override requestOf(): RemoteRequest {
    return { inputs: [], ask: () => Promise.resolve(undefined) };
  }

  /** @internal Only `join` and `transpose` bring its rows into the page. */
  protected prepare(table: Table): Prepared {
    return { table };
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const note = this.renderText('note');
    return html`${this.renderTitles()}${this.error ? this.renderState() : nothing}${note === nothing ? nothing : html`<div class="footer">${note}</div>`}`;
  }
}
