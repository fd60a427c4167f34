import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { guard } from 'lit/directives/guard.js';
import type { AxisValue, AxisValues, ChartOptions, PointColor, ValueFormat } from '../../src/chart/options.js';
import type { Context, Layout, Plot } from '../../src/chart/plot.js';
import { noStatistics, type Statistics } from '../../src/chart/statistics.js';
import { StyleMemory } from '../../src/chart/style-memory.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { choiceOption, isOn } from '../../src/options/checks.js';
import { wordsOf } from '../../src/messages/phrase.js';
import type { Table } from '../../src/table/table.js';
import { memo } from '../../src/cache/memo.js';
import { downloadButton, icon } from '../shared/controls.js';
import { DataElement, type Prepared } from '../shared/data-element.js';
import { fileName, saveCsv, saveFile } from '../shared/download.js';
import { slottedText } from '../shared/names.js';
import { text } from '../shared/properties.js';
import { baseStyles } from '../shared/styles.js';
import { PlainTable } from '../shared/table/plain-table.js';
import { tableStyles } from '../shared/table/styles.js';
import { Breather } from './breather.js';
import { CloudLayer } from './cloud-layer.js';
import { Cursor } from './cursor.js';
import type { Drawing } from './drawing.js';
import { pictureOf, toPngBlob, type Picture } from './export.js';
import { Legend } from './legend.js';
import { PROBE_TEXT } from './metrics.js';
import { PointNavigator } from './navigator.js';
import { paletteFrom, type Palette } from './palette.js';
import { sceneView } from './render-scene.js';
import { Sizer } from './sizer.js';
import { chartStyles } from './styles.js';
import { ZoomControl } from './zoom-control.js';

/** A change to one of these makes the axes mean something else, so the reader's zoom no longer applies. */
const UNZOOMING = [
  'x',
  'y',
  'src',
  'from',
  'transpose',
  'aggregate',
  'xScale',
  'yScale',
  'xMin',
  'xMax',
  'yMin',
  'yMax',
];

/** From this many rows on, a first drawing is made in stages. */
const MANY_ROWS = 200_000;

/**
 * What every chart has in common. A chart type adds its own properties and turns them into a `Plot`.
 *
 * @slot summary - Replaces the generated description for screen readers.
 * @fires {CustomEvent<PointDetail>} point-select - A mark was clicked, or Enter was pressed on it.
 * @csspart figure - The whole chart.
 * @csspart legend - The legend.
 * @csspart legend-item - One series in the legend.
 * @csspart plot - The box of the drawing.
 * @csspart navigator - The surface over the drawing, which takes focus.
 * @csspart gridline - A gridline.
 * @csspart baseline - The zero line.
 * @csspart rule - A reference line.
 * @csspart rule-label - A reference line's value.
 * @csspart tick - A tick mark.
 * @csspart tick-label - A label on an axis.
 * @csspart axis-title - An axis' title.
 * @csspart tooltip - The tooltip. Its border has the colour of the mark.
 * @csspart remark - A sentence under the drawing on how to read it.
 * @csspart data-toggle - The button that shows the table.
 * @csspart table - The table of the plotted values.
 * @csspart sort-button - The button in each of its headers.
 * @csspart pager - The buttons that turn its pages.
 * @csspart instructions - The keys, shown while the plot has focus.
 * @csspart zoom - The zoom buttons.
 * @cssprop --chartbook-height - The height of the drawing. The default follows the width.
 * @cssprop --chartbook-color-1 - The first series' colour.
 * @cssprop --chartbook-color-2 - The second series' colour.
 * @cssprop --chartbook-color-3 - The third series' colour.
 * @cssprop --chartbook-color-4 - The fourth series' colour.
 * @cssprop --chartbook-color-5 - The fifth series' colour.
 * @cssprop --chartbook-color-6 - The sixth series' colour.
 * @cssprop --chartbook-color-7 - The seventh series' colour.
 * @cssprop --chartbook-color-8 - The eighth series' colour.
 * @cssprop --chartbook-line-width - The width of lines.
 * @cssprop --chartbook-tooltip-background - The tooltip's background.
 * @cssprop --chartbook-tooltip-color - The tooltip's text.
 */
export abstract class ChartElement extends DataElement implements ChartOptions {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, tableStyles, chartStyles];

  /** The category or independent column, whichever way the chart is drawn. */
  @property(text()) x?: string;
  /** The column of values, or a list of them. */
  @property(text()) y?: string | readonly string[];
  /** The column that splits long-format rows into series. */
  @property(text()) series?: string;
  /** Merges the rows of each x: `sum`, `mean`, `median`, `min`, `max` or `count`. */
  @property(text()) aggregate?: string;
  /** The x axis' title. Empty hides it. */
  @property(text('x-label')) xLabel?: string;
  /** The y axis' title. Empty hides it. */
  @property(text('y-label')) yLabel?: string;
  /** A fixed start for the x axis. */
  @property(text('x-min')) xMin?: AxisValue;
  /** A fixed end for the x axis. */
  @property(text('x-max')) xMax?: AxisValue;
  /** A fixed start for the y axis. */
  @property(text('y-min')) yMin?: AxisValue;
  /** A fixed end for the y axis. */
  @property(text('y-max')) yMax?: AxisValue;
  /** `linear`, `log`, `time`, `category`, or `rows` for a place for each row. The default suits the column's type. */
  @property(text('x-scale')) xScale?: string;
  /** `linear` or `log`. */
  @property(text('y-scale')) yScale?: string;
  /** About how many ticks, or with a comma in it, a list of their values. */
  @property(text('x-ticks')) xTicks?: AxisValues;
  /** As `x-ticks`. */
  @property(text('y-ticks')) yTicks?: AxisValues;
  /** About how many gridlines, or with a comma in it, a list of their values. */
  @property(text('x-grid')) xGrid?: AxisValues;
  /** As `x-grid`. The default is one at each tick. */
  @property(text('y-grid')) yGrid?: AxisValues;
  /** `percent`, `compact`, `fixed:2` or `currency:EUR`; the property also takes a function. */
  @property(text('x-format')) xFormat?: ValueFormat;
  /** As `x-format`. */
  @property(text('y-format')) yFormat?: ValueFormat<number>;
  /** A list of values that get a reference line. */
  @property(text('y-rule')) yRule?: AxisValues;
  /** A list of CSS colours, one for each series. In an array, `''` leaves that series to the theme. */
  @property(text()) colors?: string | readonly string[];
  /** `auto` shows a legend for two or more series; `top` always does, and `none` never. */
  @property(text()) legend?: string;
  /** Given `{x, y, series, rows, index}`, returns a CSS colour for that mark, or nothing. */
  @property({ attribute: false }) pointColor?: PointColor;

  readonly #styles = new StyleMemory();
  readonly #legend = new Legend(this);
  readonly #sizer = new Sizer(this);
  readonly #breather = new Breather(this);
  readonly #cloud = new CloudLayer(this);
  readonly #cursor = new Cursor(this);
  readonly #navigator = new PointNavigator(this, this.#cursor);
  readonly #zoom = new ZoomControl(this, () => this.#wholeLayout());
  readonly #values = new PlainTable(this);
  readonly #memos = { plot: memo<Plot>(), palette: memo<Palette>(), layout: memo<Layout>(), whole: memo<Layout>() };
  #optionsVersion = 0;
  #plot: Plot | undefined;
  #drawing: Drawing | undefined;
  #hasLegend = false;
  #isTableOpen = false;
  #name = '';

  /** The values that are drawn, never thinned. */
  get plotted(): Table | undefined {
    return this.#plot?.plotted();
  }

  /** What was computed, unrounded: lists of `trends`, `bands`, `errorBars`, `boxes` and `fits`. */
  get statistics(): Statistics {
    return this.#plot?.statistics ?? noStatistics();
  }

  /** The description that screen readers get. */
  get summary(): string {
    return slottedText(this, 'summary') ?? this.#generatedSummary();
  }

  /** The chart as a standalone SVG document, with its heading, its legend and its colours resolved. */
  toSVG(): string {
    return this.#picture().markup;
  }

  /** The same picture as a PNG, at twice the size. */
  async toPNG(): Promise<Blob> {
    if (this.isConnected) await this.ready;
    return toPngBlob(this.#picture(), this.activeLocale);
  }

  /** @internal */
  get drawing(): Drawing | undefined {
    return this.#drawing;
  }

  /** @internal */
  protected abstract buildPlot(table: Table, context: Context): Plot;

  /** @internal */
  protected get isZoomable(): boolean {
    return false;
  }

  /** @internal */
  protected override get isBusy(): boolean {
    return super.isBusy || (this.#plot !== undefined && this.#drawing === undefined);
  }

  /** @internal */
  protected override get showsProgress(): boolean {
    return this.isLoading || (this.#breather.isResting && !this.#plot);
  }

  /** @internal */
  protected override checkInputs(): void {
    super.checkInputs();
    this.#sizer.check();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size > 0) this.#optionsVersion++;
    if (!this.isZoomable || UNZOOMING.some((name) => changed.has(name))) this.#zoom.clear();
    super.willUpdate(changed);
  }

  /** @internal */
  protected override clear(): void {
    this.#plot = this.#drawing = undefined;
    if (this.isLoading) this.#breather.reset();
  }

  /** @internal */
  protected prepare(table: Table): Prepared {
    if (table.rowCount === 0) {
      this.clear();
      return { table };
    }
    const rests = (stage: number): boolean =>
      table.rowCount >= MANY_ROWS && !this.#drawing && this.#breather.restsAfter(stage);
    if (!this.#plot && rests(1)) return { table: undefined };
    const palette = this.#memos.palette([this.colors], () => paletteFrom(this.colors));
    const legend = choiceOption('legend', this.legend, ['auto', 'top', 'none']);
    const hidden = legend === 'none' ? undefined : this.#legend.hidden;
    const hasHeading = this.textOf('heading') !== '';
    const plot = this.#memos.plot([table, this.#optionsVersion, this.languageKey, hidden, hasHeading], () =>
      this.buildPlot(table, {
        locale: this.activeLocale,
        hidden: hidden ?? new Set(),
        styles: this.#styles,
        hasHeading,
      }),
    );
    if (!this.#plot && rests(2)) return { table: undefined };
    this.#plot = plot;
    this.#hasLegend = legend === 'top' || (legend !== 'none' && plot.legend.length > 1);
    // Worked out here, where an author's format function may throw and be reported.
    plot.summary();
    if (rests(3)) return { table, notices: plot.notices };

    const size = this.#drawing?.plot === plot ? this.#sizer.size : this.#sizer.measure(plot.height);
    const { window } = this.#zoom;
    const layout = size && this.#memos.layout([plot, size, window], () => plot.layout({ ...size, window }));
    if (!layout?.scene.cloud?.length || !rests(4)) this.#drawing = layout && { plot, palette, layout };
    return { table, notices: plot.notices };
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const plot = this.#plot;
    this.#name = this.nameWith(plot?.title ?? '');

    const note = this.renderText('note');
    const remarks = plot?.remarks.map(
      (remark) => html`<p class="remark" part="remark" dir="auto">${wordsOf(remark, this.activeLocale)}</p>`,
    );
    return html`<figure part="figure" aria-label=${this.#name || nothing} aria-describedby=${plot ? 'summary' : nothing} aria-busy=${this.isLoading}>
        ${this.renderTitles(plot?.title)}
        ${plot ? this.#renderPlot(plot) : this.renderState()}
        <div class="footer" ?hidden=${!plot && note === nothing}>
          <div class="notes">${remarks}${note}</div>
          ${plot ? this.#renderTools(plot) : nothing}
        </div>
        <div id="values" class="values" ?hidden=${!plot || !this.#isTableOpen}>
          ${plot && this.#isTableOpen ? this.#values.render(plot.plotted(), this.say('chart.data-of', { name: this.#name })) : nothing}
        </div>
        ${this.renderWarnings()}
      </figure>
      ${this.#cursor.renderTooltip()}`;
  }

  #renderPlot(plot: Plot): TemplateResult {
    const scene = this.#drawing?.layout.scene;
    const palette = this.#drawing?.palette ?? paletteFrom(this.colors);
    const zoom = this.isZoomable ? this.#zoom : undefined;
    return html`<p id="summary" class="unseen"><slot name="summary">${guard([plot], () => this.#generatedSummary())}</slot></p>
      <div class="bar-above" ?hidden=${!this.#hasLegend && !zoom}>
        ${this.#hasLegend ? this.#legend.render(plot.legend, scene, palette) : nothing}${zoom?.renderButtons() ?? nothing}
      </div>
      <div class="plot" part="plot">
        <span class="probe" aria-hidden="true" data-text=${PROBE_TEXT}></span>
        ${this.#cloud.render(scene, palette)}${guard([scene, palette], () => (scene ? sceneView(scene, palette) : nothing))}
        ${this.#navigator.render(this.#name, zoom)}
      </div>`;
  }

  #renderTools(plot: Plot): TemplateResult {
    const name = this.textOf('heading') || plot.title;
    const saves = {
      CSV: () => saveCsv(plot.plotted(), name),
      SVG: () => saveFile(new Blob([this.toSVG()], { type: 'image/svg+xml' }), fileName(name, 'svg')),
      PNG: async () => saveFile(await this.toPNG(), fileName(name, 'png')),
    };
    return html`<div class="tools">
      <button type="button" class="button quiet" part="button data-toggle" aria-expanded=${this.#isTableOpen} aria-controls="values" @click=${this.#toggleTable}>
        ${icon('table')}${this.say(this.#isTableOpen ? 'chart.hide-data' : 'chart.show-data')}
      </button>
      ${isOn(this.download) ? Object.entries(saves).map(([format, save]) => downloadButton(format, save, this.say)) : nothing}
    </div>`;
  }

  #generatedSummary(): string {
    const sentences = this.#plot ? [...this.#plot.summary(), ...this.#plot.remarks] : [];
    return sentences.map((sentence) => wordsOf(sentence, this.activeLocale)).join(' ');
  }

  #toggleTable(): void {
    this.#isTableOpen = !this.#isTableOpen;
    this.requestUpdate();
  }

  #wholeLayout(): Layout {
    const { plot, layout } = this.#drawing as Drawing;
    const { size } = this.#sizer;
    return this.#memos.whole([plot, size], () =>
      size && this.#zoom.isZoomed ? plot.layout({ ...size, window: {} }) : layout,
    );
  }

  #picture(): Picture {
    this.#breather.hurry();
    // Twice, because the first update of a new chart only makes the box that is then measured.
    for (let round = 0; round < 2 && this.isConnected; round++) {
      this.checkInputs();
      this.performUpdate();
    }
    const textOf = (element: HTMLElement): string => slottedText(this, element.className) ?? element.textContent ?? '';
    const picture =
      this.isConnected && pictureOf({ root: this.renderRoot, name: this.#name, summary: this.summary, textOf });
    if (!picture) throw new ChartbookError('not-drawn', {}, { locale: this.activeLocale });
    return picture;
  }
}
