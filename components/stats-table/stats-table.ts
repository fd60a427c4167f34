import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { sheetTable, type Analysis, type Request, type Sheet } from '../../src/analysis/analysis.js';
import { correlation } from '../../src/analysis/correlation.js';
import { crosstab } from '../../src/analysis/crosstab.js';
import { describe } from '../../src/analysis/describe.js';
import { cellTexts, headerText } from '../../src/analysis/display.js';
import { anova, tTest } from '../../src/analysis/means.js';
import { asShown, asWritten, isRestyled } from '../../src/analysis/naming.js';
import { pca } from '../../src/analysis/pca.js';
import { regression } from '../../src/analysis/regression.js';
import { warning } from '../../src/messages/notice.js';
import { choiceOption, confidenceOption, isOn, isUnset } from '../../src/options/checks.js';
import { wordsOf } from '../../src/messages/phrase.js';
import { ADJUSTMENTS } from '../../src/stats/inference/padjust.js';
import type { Table } from '../../src/table/table.js';
import { memo } from '../../src/cache/memo.js';
import { downloadButton } from '../shared/controls.js';
import { DataElement, type Prepared } from '../shared/data-element.js';
import { saveCsv } from '../shared/download.js';
import { text } from '../shared/properties.js';
import { baseStyles } from '../shared/styles.js';
import { Scrollers } from '../shared/table/scroller.js';
import { tableStyles } from '../shared/table/styles.js';
import { statsTableStyles } from './styles.js';

const ANALYSES = { describe, correlation, crosstab, 't-test': tTest, anova, regression, pca };

const NO_FORMATS = warning('no-effect.figures');

/** More in one table would hold the page up. `result` and the download have them all. */
const MOST_CELLS = 12_000;

interface Outcome {
  readonly request: Request;
  readonly analysis: Analysis;
  readonly result: Table | undefined;
}

/**
 * The table that a statistician expects, and one plain sentence on the result.
 *
 * @tag stats-table
 * @csspart finding - The sentence on the result.
 * @csspart table - Each table.
 * @csspart caption - A table's caption.
 * @csspart remark - The rows that were used, and other notes on the method.
 */
export class StatsTable extends DataElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, tableStyles, statsTableStyles];

  /** `describe` (the default), `correlation`, `crosstab`, `t-test`, `anova`, `regression` or `pca`. */
  @property(text()) analysis?: string;
  /** The column of groups, or a list of predictors. */
  @property(text()) x?: string | readonly string[];
  /** The column of values. */
  @property(text()) y?: string | readonly string[];
  /** A list of the columns to describe, correlate or reduce. */
  @property(text()) columns?: string | readonly string[];
  /** The level of the intervals, and of the word "clear". The default is 0.95. */
  @property(text()) confidence?: number | string;
  /** Adjusts the p-values for their number: `bonferroni`, `holm`, `hommel`, `bh` or `by`. */
  @property(text()) adjust?: string;

  readonly #memo = memo<Outcome>();
  #outcome: Outcome | undefined;

  constructor() {
    super();
    new Scrollers(this);
  }

  /** The main table, with its numbers unrounded. Undefined if the data does not allow the analysis. */
  get result(): Table | undefined {
    return this.#outcome?.result;
  }

  /** @internal */
  protected override clear(): void {
    this.#outcome = undefined;
  }

  /** @internal */
  protected prepare(table: Table): Prepared {
    const { x, y, columns, activeLocale: locale } = this;
    const name =
      choiceOption('analysis', this.analysis, Object.keys(ANALYSES) as (keyof typeof ANALYSES)[]) ?? 'describe';
    const request = {
      table,
      x,
      y,
      columns,
      locale,
      confidence: confidenceOption(this.confidence, false),
      adjust: choiceOption('adjust', this.adjust, ADJUSTMENTS),
    };
    const analyse = (): Outcome => {
      const analysis = ANALYSES[name](isRestyled(request) ? asShown(request) : request);
      const { sheets } = isRestyled(request) ? ANALYSES[name](asWritten(request)) : analysis;
      return { request, analysis, result: sheets.map(sheetTable).at(0) };
    };
    this.#outcome =
      table.rowCount > 0 ? this.#memo([name, this.languageKey, ...Object.values(request)], analyse) : undefined;
    const hasFormats =
      !isUnset(this.formats) && table.columns.some(({ type, style }) => type === 'number' && style.format);
    return { table, notices: hasFormats ? [NO_FORMATS] : [] };
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const { say, result, activeLocale } = this;

    const heading = this.renderTitles();
    if (!this.#outcome) return html`${heading}${this.renderState()}${this.renderWarnings()}`;
    const { request, analysis } = this.#outcome;
    const { sheets, finding, n, remarks = [] } = analysis;
    const leftOut = request.table.rowCount - n;
    const used = say(leftOut > 0 ? 'remark.rows-left-out' : 'remark.rows', { n, count: leftOut });
    const name = this.nameWith(sheets.length > 0 ? wordsOf(sheets[0].caption, activeLocale) : '');
    return html`${heading}
      <p class="finding" part="finding" dir="auto">${wordsOf(finding, activeLocale)}</p>
      ${sheets.map((sheet, index) => this.#renderSheet(sheet, request, index === 0 ? name : undefined))}
      <div class="footer">
        <div class="notes">
          <p part="remark" dir="auto">${[used, ...remarks.map((remark) => wordsOf(remark, activeLocale))].join(' ')}</p>
          ${this.renderText('note')}
        </div>
        ${result && isOn(this.download) ? html`<div class="tools">${downloadButton('CSV', () => saveCsv(result, name), say)}</div>` : nothing}
      </div>
      ${this.renderWarnings()}`;
  }

  #renderSheet({ caption, columns, totals }: Sheet, request: Request, name: string | undefined): TemplateResult {
    const title = wordsOf(caption, request.locale);
    const types = columns.map(({ values }) => (typeof values[0] === 'string' ? 'text' : 'number'));
    const [count, shown] = [columns[0].values.length, Math.floor(MOST_CELLS / columns.length)];
    const texts = columns.map((column) => cellTexts(column, request.locale).slice(0, shown));
    const rowView = (cells: readonly string[]): TemplateResult =>
      html`<tr>${cells.map((cell, index) => (types[index] === 'text' ? html`<th scope="row" class="text">${cell}</th>` : html`<td class="number">${cell}</td>`))}</tr>`;
    return html`<div class="scroller" role="group" aria-label=${name ?? title}>
      <table part="table" aria-label=${name === undefined || name === title ? nothing : name}>
        <caption part="caption"><bdi>${title}</bdi></caption>
        <thead><tr>${columns.map((column, index) => html`<th scope="col" class=${types[index]}>${headerText(column, request)}</th>`)}</tr></thead>
        <tbody>${texts[0].map((_, row) => rowView(texts.map((cells) => cells[row])))}</tbody>
        ${totals ? html`<tfoot>${rowView(totals)}</tfoot>` : nothing}
      </table>
    </div>
    ${count > shown ? html`<p class="footer" part="remark">${this.say('remark.cut', { shown, count })}</p>` : nothing}`;
  }
}
