import type { TemplateResult } from 'lit';
import { memo } from '../../src/cache/memo.js';
import { autoFigure, chooseForm } from '../../src/chart/auto/auto.js';
import type { Form } from '../../src/chart/auto/form.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { shortList } from '../../src/chart/figure/titles.js';
import { warning } from '../../src/messages/notice.js';
import { shownName } from '../../src/table/labels.js';
import { NeedsRows } from '../../src/table/summary.js';
import type { Table } from '../../src/table/table.js';
import { MapElement } from '../geo-map/map-element.js';
import type { Prepared } from '../shared/data-element.js';
import { PlainTable } from '../shared/table/plain-table.js';
import { markupOf } from './markup.js';

/** The attributes that only some kinds of chart have. */
const OF_ONE_KIND =
  'area band bins calendar confidence connect connected diverging donut error-bars fit half horizontal label latitude limit lines longitude points reverse-stack shape-key shapes show-values size smooth sort stacked step trend waterfall zero-fill'.split(
    ' ',
  );

/**
 * Picks the form that suits the data, and draws it. It may count rows or take their means, and then says so.
 *
 * @tag auto-chart
 * @csspart bar - A bar.
 * @csspart line - A line.
 * @csspart point - A marker.
 * @csspart slice - A slice of a pie.
 * @csspart cell - A cell of a heat map.
 * @csspart region - A region of a map.
 * @csspart series-label - A series' name at the end of its line.
 * @csspart value-label - The value at a bar's end.
 */
export class AutoChart extends MapElement {
  readonly #chosen = memo<Form>();
  readonly #rows = new PlainTable(this);
  /** The form that figures are built in, and the one that is on show. */
  #building: Form | undefined;
  #form: Form | undefined;

  /** The element that it chose, as HTML, with this one's attributes and content. Empty until there is data. */
  get markup(): string {
    return this.#form ? markupOf(this, this.#form) : '';
  }

  /** @internal */
  protected override canBuild(sample: Table): boolean {
    const context = { locale: this.activeLocale, layers: this.layers };
    const form = this.#chosen([sample, this.optionsVersion, ...Object.values(context)], () =>
      chooseForm(sample, this, context),
    );
    this.#building = form;
    if (form.tag === 'geo-map') this.askFor(form.attributes.shapes);
    return form.tag !== 'geo-map' || this.boundaries !== undefined;
  }

  /** @internal The form is chosen for all the rows, so that it holds still while other elements filter them. */
  protected override prepare(table: Table): Prepared {
    const whole = this.remote?.sample ?? this.shaped?.linked?.whole ?? table;
    this.#form = undefined;
    if (whole.rowCount === 0) return super.prepare(table);
    const isDrawn = this.canBuild(whole) && this.#building?.tag !== 'data-table';
    if (!isDrawn) this.clear();
    const form = (this.#form = this.#building);
    const prepared = isDrawn ? super.prepare(table) : { table };
    this.#form = form;
    return prepared;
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
    const form = this.#building as Form;
    if (form.tag === 'data-table') throw new NeedsRows('<auto-chart>');
    const figure = autoFigure(table, form, this, context, form.tag === 'geo-map' ? this.boundaries : undefined);
    const unused = OF_ONE_KIND.filter((name) => this.hasAttribute(name)).map((option) =>
      warning('no-effect.auto', { option }),
    );
    return Object.create(figure, { notices: { value: [...unused, ...figure.notices] } }) as Figure;
  }
}
