import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ANALYSES, unusedOptions, type AnalysisName } from '../../src/analysis/analyses.js';
import { sheetTable, tooFew, type Analysis, type Request, type Sheet } from '../../src/analysis/analysis.js';
import { cellTexts, headerText } from '../../src/analysis/display.js';
import { asShown, asWritten, isRestyled } from '../../src/analysis/naming.js';
import { weighted } from '../../src/analysis/weighting.js';
import { warning } from '../../src/messages/notice.js';
import { badOption, choiceOption, confidenceOption, isOn, isUnset } from '../../src/options/checks.js';
import { phrase, wordsOf } from '../../src/messages/phrase.js';
import { ADJUSTMENTS } from '../../src/stats/inference/padjust.js';
import type { Table } from '../../src/table/table.js';
import { memo } from '../../src/cache/memo.js';
import { downloadButton } from '../shared/controls.js';
import { DataElement, type Prepared } from '../shared/data-element.js';
import { saveCsv } from '../shared/download.js';
import { flag, text } from '../shared/properties.js';
import { baseStyles } from '../shared/styles.js';
import { Scrollers } from '../shared/table/scroller.js';
import { tableStyles } from '../shared/table/styles.js';
import { statsTableStyles } from './styles.js';

const NO_FORMATS = warning('no-effect.figures');

/** More in one table would hold the page up. `result` and the download have them all. */
const MOST_CELLS = 12_000;

interface Outcome {
  readonly request: Request;
  readonly analysis: Analysis;
  readonly result: Table | undefined;
  /** How many rows there were to use. */
  readonly total: number;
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

  /** `describe` (the default), `frequencies`, `correlation`, `crosstab`, `t-test`, `rank-test`, `anova`, `regression`, `logistic` or `pca`. */
  @property(text()) analysis?: string;
  /** The column of groups, two factors, or a list of predictors. */
  @property(text()) x?: string | readonly string[];
  /** The column of values. */
  @property(text()) y?: string | readonly string[];
  /** A list of the columns to describe, correlate or reduce. */
  @property(text()) columns?: string | readonly string[];
  /** The level of the intervals, and of the word "clear". The default is 0.95. */
  @property(text()) confidence?: number | string;
  /** Adjusts the p-values for their number: `bonferroni`, `holm`, `hommel`, `bh` or `by`. */
  @property(text()) adjust?: string;
  /** The column that says how many rows each row stands for. */
  @property(text()) weight?: string;
  /** Makes `t-test` and `rank-test` compare pairs. */
  @property(flag()) paired?: boolean | string;
  /** The value that `t-test` and `rank-test` test one sample against, or with `x` or `paired` a difference. */
  @property(text()) mu?: number | string;
  /** For `correlation`: `pearson` (the default), `spearman` or `kendall`. */
  @property(text()) method?: string;
  /** Gives `crosstab` Fisher's exact test. */
  @property(flag()) exact?: boolean | string;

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
    const name = choiceOption('analysis', this.analysis, Object.keys(ANALYSES) as AnalysisName[]) ?? 'describe';
    const mu = isUnset(this.mu) ? undefined : Number(String(this.mu).trim() || NaN);
    if (mu !== undefined && !Number.isFinite(mu)) throw badOption('mu', this.mu, phrase('allowed.mu'));
    const given = {
      table,
      x,
      y,
      columns,
      locale,
      confidence: confidenceOption(this.confidence, false),
      adjust: choiceOption('adjust', this.adjust, ADJUSTMENTS),
      paired: isOn(this.paired),
      mu,
      method: choiceOption('method', this.method, ['pearson', 'spearman', 'kendall']),
      exact: isOn(this.exact),
    };
    const analyse = (): Outcome => {
      const { request, total, remarks } = weighted(given, this.weight);
      if (total === 0) return { request, total, analysis: { ...tooFew(0, 1), remarks }, result: undefined };
      const analysis = ANALYSES[name](isRestyled(request) ? asShown(request) : request);
      const { sheets } = isRestyled(request) ? ANALYSES[name](asWritten(request)) : analysis;
      return {
        request,
        total,
        analysis: { ...analysis, remarks: [...remarks, ...(analysis.remarks ?? [])] },
        result: sheets.map(sheetTable).at(0),
      };
    };
    this.#outcome =
      table.rowCount > 0
        ? this.#memo([name, this.languageKey, this.weight, ...Object.values(given)], analyse)
        : undefined;
    const hasFormats =
      !isUnset(this.formats) && table.columns.some(({ type, style }) => type === 'number' && style.format);
    return { table, notices: [...(hasFormats ? [NO_FORMATS] : []), ...unusedOptions(name, given)] };
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const { say, result, activeLocale } = this;

    const heading = this.renderTitles();
    if (!this.#outcome) return html`${heading}${this.renderState()}${this.renderWarnings()}`;
    const { request, analysis, total } = this.#outcome;
    const { sheets, finding, n, unpaired = 0, remarks = [] } = analysis;
    const leftOut = total - n > total * 1e-9 ? total - n - unpaired : 0;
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
