import type { TemplateResult } from 'lit';
import { memo } from '../../src/cache/memo.js';
import { autoFigure, chooseForm } from '../../src/chart/auto/auto.js';
import type { Form } from '../../src/chart/auto/form.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { shortList } from '../../src/chart/figure/titles.js';
import { warning } from '../../src/messages/notice.js';
import { shownName } from '../../src/table/labels.js';
import type { Table } from '../../src/table/table.js';
import { ChartElement } from '../chart/chart-element.js';
import type { Prepared } from '../shared/data-element.js';
import { PlainTable } from '../shared/table/plain-table.js';
import { markupOf } from './markup.js';

/** The attributes that only some kinds of chart have. */
const OF_ONE_KIND =
  'area band bins confidence error-bars fit horizontal label limit lines points reverse-stack show-values size smooth sort stacked step trend zero-fill'.split(
    ' ',
  );

/**
 * Picks the form that suits the data, and draws it. It may count rows or take their means, and then says so.
 *
 * @tag auto-chart
 * @csspart bar - A bar.
 * @csspart line - A line.
 * @csspart point - A marker.
 * @csspart series-label - A series' name at the end of its line.
 * @csspart value-label - The value at a bar's end.
 */
export class AutoChart extends ChartElement {
  readonly #chosen = memo<Form>();
  readonly #rows = new PlainTable(this);
  #form: Form | undefined;

  /** The element that it chose, as HTML, with this one's attributes and content. Empty until there is data. */
  get markup(): string {
    return this.#form ? markupOf(this, this.#form) : '';
  }

  /** @internal */
  protected override prepare(table: Table): Prepared {
    const context = { locale: this.activeLocale, layers: this.layers };
    this.#form = undefined;
    if (table.rowCount === 0) return super.prepare(table);
    const form = this.#chosen([table, this.optionsVersion, ...Object.values(context)], () =>
      chooseForm(table, this, context),
    );
    if (form.tag === 'data-table') this.clear();
    this.#form = form;
    return form.tag === 'data-table' ? { table } : super.prepare(table);
  }

  /** @internal */
  protected override clear(): void {
    super.clear();
    this.#form = undefined;
  }

  /** @internal */
  protected override renderState(): TemplateResult {
    const { table } = this;
    if (!table || this.#form?.tag !== 'data-table') return super.renderState();
    const name = this.say('auto.table', { columns: shortList(table.columns.map(shownName)) });
    return this.#rows.render(table, this.textOf('heading') || name);
  }

  /** @internal */
  protected buildFigure(table: Table, context: Context): Figure {
    const figure = autoFigure(table, this.#form as Form, this, context);
    const unused = OF_ONE_KIND.filter((name) => this.hasAttribute(name)).map((option) =>
      warning('no-effect.auto', { option }),
    );
    return Object.create(figure, { notices: { value: [...unused, ...figure.notices] } }) as Figure;
  }
}
