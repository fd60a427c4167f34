import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { memo } from '../../src/cache/memo.js';
import type { ZoomWindow } from '../../src/chart/axes/axis.js';
import { StyleMemory } from '../../src/chart/colors/style-memory.js';
import type { Context } from '../../src/chart/context.js';
import type { Figure } from '../../src/chart/figure/figure.js';
import { triState } from '../../src/chart/options.js';
import { layOut, type Layout } from '../../src/chart/scene/layout.js';
import { planNames } from '../../src/chart/scene/series-labels.js';
import { isPhone } from '../../src/chart/scene/text.js';
import type { Viewport } from '../../src/chart/scene/viewport.js';
import { noStatistics, type Statistics } from '../../src/chart/statistics/statistics.js';
import { ChartbookError, warning } from '../../src/messages/notice.js';
import { wordsOf } from '../../src/messages/phrase.js';
import { isOn, isUnset } from '../../src/options/checks.js';
import type { Remote } from '../../src/query/remote.js';
import type { Table } from '../../src/table/table.js';
import type { Condition } from '../../src/table/where/parse.js';
import type { Prepared } from '../shared/data-element.js';
import type { LinkFilter } from '../shared/linking/hub.js';
import type { RemoteRequest } from '../shared/linking/remote-rows.js';
import type { Fields } from '../shared/linking/url-state.js';
import { slottedText } from '../shared/names.js';
import { offscreenOf } from '../shared/offscreen.js';
import { baseStyles } from '../shared/styles.js';
import { tableStyles } from '../shared/table/styles.js';
import { BrushControl } from './brush-control.js';
import { brushView } from './brush-view.js';
import { childReader, type ChartChildren } from './children.js';
import { Chooser } from './chooser.js';
import { CloudLayer } from './cloud-layer.js';
import { isColor } from './colors.js';
import { Cursor } from './cursor.js';
import type { Drawing } from './drawing.js';
import { Emphasis } from './emphasis.js';
import { exportOf, type Export } from './export.js';
import { Figures } from './figures.js';
import { Footer, type FooterContent } from './footer.js';
import { KeptHeight } from './kept-height.js';
import { hasLegend, Legend, type Naming } from './legend.js';
import { PROBE_TEXT } from './metrics.js';
import { PointNavigator } from './navigator.js';
import { ChartOptionsElement } from './options-element.js';
import { toPngBlob } from './png.js';
import { sceneView } from './render-scene.js';
import { Sizer, type Size } from './sizer.js';
import { Stages } from './stages.js';
import { chartStyles } from './styles.js';
import { Surroundings } from './surroundings.js';
import { svgText } from './svg-node.js';
import { ZoomControl } from './zoom-control.js';

/** A change to one of these makes the axes mean something else, so the reader's zoom no longer applies. */
const UNZOOMING = [
  'x',
  'y',
  'src',
  'from',
  'transpose',
  'aggregate',
  'weight',
  'xPeriod',
  'transform',
  'xScale',
  'yScale',
  'xMin',
  'xMax',
  'yMin',
  'yMax',
  'facet',
  'split',
  'facetScale',
  'shapes',
];

/** From this many rows on, a first drawing is made in stages. */
const MANY_ROWS = 200_000;

/** A server is asked again when the width passes a multiple of this. */
const WIDTH_STEP = 400;

const IDLE_BRUSH = warning('no-effect.brush');

/**
 * What every chart has in common. A chart type adds its own properties and turns them into a `Figure`.
 *
 * @slot summary - Replaces the generated description for screen readers.
 * @fires {CustomEvent<PointDetail>} point-select - A mark was clicked, or Enter was pressed on it.
 * @fires {CustomEvent<{ brushed: string }>} brush-change - `brushed` has changed. It also fires at each step of a drag.
 * @csspart brush - The outline of a brushed range.
 * @csspart brush-clear - The button that clears the brush.
 * @csspart figure - The whole chart.
 * @csspart legend - The legend.
 * @csspart legend-item - One series in the legend.
 * @csspart series-switch - The button over a series' name, where that stands beside its line.
 * @csspart menu - The menu of measures, where they are shown one at a time.
 * @csspart search - The field that finds a grey series.
 * @csspart picked - The button of a series that was found with it.
 * @csspart show-all - The button that shows the rest of a long list of bars.
 * @csspart plot - The box of the drawing.
 * @csspart navigator - The surface over the drawing, which takes focus.
 * @csspart gridline - A gridline.
 * @csspart baseline - The zero line.
 * @csspart rule - A reference line.
 * @csspart rule-label - A reference line's value.
 * @csspart tick - A tick mark.
 * @csspart tick-label - A label on an axis.
 * @csspart axis-title - An axis' title.
 * @csspart panel - The rectangle between a panel's axes. It has no fill.
 * @csspart panel-title - A panel's title.
 * @csspart key-swatch - A colour or a circle in the key to `color-by` or `size`.
 * @csspart key-label - That key's title, or one of its values.
 * @csspart annotation - The text of a `<chart-note>`, or its number.
 * @csspart annotation-range - The range that it shades.
 * @csspart annotation-marker - The ring on its point, or the disc under its number.
 * @csspart leader - The stroke from a mark to a text that had to move.
 * @csspart footnote - Its text, where that stands under the drawing.
 * @csspart target - The ticks of a `<chart-layer>`.
 * @csspart cut - The zigzag on a bar that runs past the axis.
 * @csspart tooltip - The tooltip. Its border has the colour of the mark.
 * @csspart remark - A sentence under the drawing on how to read it.
 * @csspart finding - A sentence on a trend or a fit, above the table.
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
 * @cssprop --chartbook-context-color - The grey of marks that are not highlighted.
 * @cssprop --chartbook-line-width - The width of lines.
 * @cssprop --chartbook-tooltip-background - The tooltip's background.
 * @cssprop --chartbook-tooltip-color - The tooltip's text.
 */
export abstract class ChartElement extends ChartOptionsElement {
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, tableStyles, chartStyles];

  readonly #styles = new StyleMemory();
  readonly #readChildren = childReader(this);
  readonly #surroundings = new Surroundings(this);
  readonly #sizer = new Sizer(this);
  readonly #stages = new Stages(this);
  readonly #cloud = new CloudLayer(this);
  readonly #cursor = new Cursor(this);
  readonly #emphasis = new Emphasis(this, () => this.#cursor.shown?.track);
  readonly #legend = new Legend(this, (key) => this.#emphasis.pointAt(key));
  readonly #brush = new BrushControl(this);
  readonly #navigator = new PointNavigator(this, this.#cursor, this.#brush);
  readonly #figures = new Figures((table, context) => this.buildFigure(table, context));
  readonly #zoom = new ZoomControl(this, () => this.#wholeLayout());
  readonly #chooser = new Chooser(this, () => this.#zoom.clear());
  readonly #footer = new Footer(this);
  readonly #memos = { layout: memo<Layout>(), whole: memo<Layout>() };
  #optionsVersion = 0;
  /** The options that a server's last result was for. */
  #answeredVersion = 0;
  #brushed: Condition | undefined;
  /** Its height when a drag began in another chart. The page must not shift under that drag. */
  #heldHeight = 0;
  #children: ChartChildren | undefined;
  #figure: Figure | undefined;
  #drawing: Drawing | undefined;
  /** Stands in for the first scene, while the legend is drawn ahead of it. */
  #naming: Naming | undefined;

  /** The values that are drawn, never thinned. */
  get plotted(): Table | undefined {
    return this.#figure?.plotted();
  }

  /** What was computed, unrounded: lists of `trends`, `bands`, `errorBars`, `boxes` and `fits`. */
  get statistics(): Statistics {
    return this.#figure?.statistics ?? noStatistics();
  }

  /** The description that screen readers get. */
  get summary(): string {
    return slottedText(this, 'summary') ?? this.#generatedSummary();
  }

  /** The chart as a standalone SVG document, with its heading, its legend and its colours resolved. */
  toSVG(): string {
    return svgText(this.#picture('svg').svg);
  }

  /** The same picture as a PNG, at twice the size. */
  async toPNG(): Promise<Blob> {
    if (this.isConnected) await this.ready;
    return toPngBlob(this.#picture('png'), this.activeLocale);
  }

  /** @internal */
  get drawing(): Drawing | undefined {
    return this.#drawing;
  }

  /** @internal */
  override get linkFilter(): LinkFilter | undefined {
    return this.#brush.filter;
  }

  /** @internal */
  override get takesMask(): boolean {
    return isUnset(this.transpose);
  }

  /** @internal */
  override get urlFields(): Fields {
    return { brushed: this.#brush.text };
  }

  /** @internal */
  override restoreFields({ brushed }: Fields): void {
    this.brushed = brushed;
  }

  /** @internal Whether it has all that it needs to draw rows like these. */
  protected canBuild(sample: Table): boolean {
    return sample.columns.length > 0;
  }

  /** @internal */
  protected override requestOf(remote: Remote): RemoteRequest {
    const [{ window }, canBuild] = [this.#zoom, this.canBuild(remote.sample)];
    const width = Math.ceil((this.#sizer.size?.width ?? (this.clientWidth || 1)) / WIDTH_STEP) * WIDTH_STEP;
    const context = { ...this.#context(), styles: new StyleMemory() };
    return {
      inputs: [remote.key, canBuild, width, window, this.#optionsVersion, this.languageKey, this.#children],
      ask: async (signal) =>
        canBuild ? this.#figures.ask({ remote, width, window, locale: context.locale, signal }, context) : undefined,
    };
  }

  /** @internal Changes whenever a property does, but for `brushed`. */
  protected get optionsVersion(): number {
    return this.#optionsVersion;
  }

  /** @internal */
  protected get layers(): Context['layers'] {
    return this.#children?.layers ?? [];
  }

  /** @internal */
  protected abstract buildFigure(table: Table, context: Context): Figure;

  /** @internal */
  protected get isZoomable(): boolean {
    return false;
  }

  /** @internal */
  protected override get isBusy(): boolean {
    return super.isBusy || (this.#figure !== undefined && this.#drawing === undefined);
  }

  /** @internal */
  protected override get showsProgress(): boolean {
    return this.isLoading || (this.#stages.isPaused && !this.#figure);
  }

  /** @internal */
  protected override get measured(): Promise<void> | undefined {
    return this.#sizer.checked;
  }

  /** @internal */
  protected override checkInputs(): void {
    super.checkInputs();
    if (this.#readChildren() !== this.#children) this.requestUpdate();
    this.#surroundings.check();
    this.#sizer.check();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size > (changed.has('brushed') ? 1 : 0)) this.#optionsVersion++;
    this.#children = this.#readChildren();
    if (!this.isZoomable || UNZOOMING.some((name) => changed.has(name))) this.#zoom.clear();
    super.willUpdate(changed);
    this.#heldHeight = this.linkState.isHeld
      ? this.#heldHeight || (this.renderRoot.querySelector('figure')?.offsetHeight ?? 0)
      : 0;
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#brush.report();
  }

  /** @internal */
  protected override dropPrerendered(): void {
    if (this.prerendered) this.#sizer.kept = new KeptHeight(this.prerendered, () => this.requestUpdate());
    super.dropPrerendered();
  }

  /** @internal */
  protected override clear(): void {
    this.#figure = this.#drawing = this.#naming = undefined;
    if (this.isLoading) this.#stages.reset();
  }

  /** @internal */
  protected prepare(table: Table): Prepared {
    this.#brushed = this.#brush.conditionOn((this.remote?.sample ?? this.shaped?.linked?.whole ?? table).columns);
    const pausesAfter: Stages['pausesAfter'] = (stage) =>
      table.rowCount >= MANY_ROWS && !this.#drawing && this.#stages.pausesAfter(stage);
    if (!this.#figure && pausesAfter('rows')) return { table: undefined };
    const figure = this.#figureOf(table);
    if (!figure) {
      this.clear();
      return { table };
    }
    if (!this.#figure && pausesAfter('figure')) return { table: undefined };
    this.#figure = figure;
    if (this.prerendered) this.#stages.hurry();
    // Worked out here, where an author's format function may throw and be reported.
    figure.summary();
    const isIdle = isOn(this.brush) && !figure.brushing();
    const prepared = {
      table: this.remote ? figure.plotted() : table,
      notices: isIdle ? [IDLE_BRUSH, ...figure.notices] : figure.notices,
    };
    if (pausesAfter('summary')) return prepared;

    const size = this.#sizer.sizeFor(figure);
    if (size && this.#putsLegendFirst(figure, size)) return prepared;
    const layout =
      size &&
      this.#memos.layout([figure, size, this.#zoom.window], () => this.#layOut(figure, size, this.#zoom.window));
    if (!layout?.scene.cloud?.length || !pausesAfter('scene')) this.#drawing = layout && { figure, layout };
    return prepared;
  }

  /** @internal */
  protected renderElement(): TemplateResult {
    const figure = this.#figure;
    const name = this.nameWith(figure?.title ?? '');
    const { size } = this.#sizer;
    const zoom = this.isZoomable ? this.#zoom : undefined;
    // On a phone the zoom buttons share the footer's row, instead of taking one of their own.
    const isNarrow = size !== undefined && isPhone(size.width, size.arrangement.metrics);
    const footer: FooterContent = {
      figure,
      name,
      note: this.renderText('note'),
      fold: figure
        ? html`${this.#chooser.renderFold(figure)}${this.#brush.renderButton()}`
        : this.#brush.text
          ? this.#brush.renderButton()
          : nothing,
      zoom,
      hasZoomButtons: isNarrow,
    };
    return html`<figure part="figure" aria-label=${name || nothing} aria-describedby=${figure ? 'summary' : nothing} aria-busy=${this.isLoading} .style=${this.#heldHeight ? `min-height:${this.#heldHeight}px` : (this.#sizer.kept?.style ?? '')}>
        ${this.renderTitles(figure?.title)}
        ${figure ? this.#renderFigure(figure, name, zoom, !isNarrow) : this.renderState()}
        ${this.#footer.render(footer)}
        ${this.renderWarnings()}
      </figure>
      ${this.#cursor.renderTooltip()}`;
  }

  #context(): Context {
    return {
      locale: this.activeLocale,
      hidden: this.#legend.hidden,
      shown: this.#chooser.shown,
      styles: this.#styles,
      hasHeading: this.textOf('heading') !== '',
      hasPatterns: this.#surroundings.hasPatterns(triState(this.patterns)),
      isColor: offscreenOf(this)?.isColor ?? isColor,
      ...(this.#children as ChartChildren),
    };
  }

  #figureOf(table: Table): Figure | undefined {
    const context = { ...this.#context(), brushed: this.#brushed };
    // A result from a server is for the options that it was asked with.
    if (!this.remote || !this.isLoading) this.#answeredVersion = this.#optionsVersion;
    else if (this.#answeredVersion !== this.#optionsVersion) return this.#figure;
    return this.#figures.figureOf({
      table,
      linked: table === this.shaped?.table ? this.shaped.linked : undefined,
      isHeld: this.linkState.isHeld ?? false,
      context,
      options: [this.#optionsVersion, this.languageKey, this.#children],
      reader: [context.hidden, context.shown, context.hasHeading, context.hasPatterns],
    });
  }

  /** A legend can take its room from the drawing. Where one is certain, it is drawn first, which saves a layout. */
  #putsLegendFirst(figure: Figure, size: Size): boolean {
    if (this.#drawing || this.#naming) return false;
    const naming = { height: size.height };
    if (!hasLegend(figure, naming)) return false;
    if (planNames(figure, figure.axesFor({})[0], size.arrangement.isHorizontal, this.#viewport(figure, size, {})))
      return false;
    this.#naming = naming;
    this.#sizer.callBack();
    return true;
  }

  #viewport(figure: Figure, { width, height, arrangement }: Size, window: ZoomWindow): Viewport {
    const last = this.#drawing?.figure === figure ? this.#drawing.layout.scene : undefined;
    const before = last?.width === width && last.height !== height ? last : undefined;
    return { width, height, metrics: arrangement.metrics, window, locale: this.activeLocale, before };
  }

  #layOut(figure: Figure, size: Size, window: ZoomWindow): Layout {
    return layOut(figure, this.#viewport(figure, size, window), size.arrangement);
  }

  #renderFigure(figure: Figure, name: string, zoom: ZoomControl | undefined, hasZoomButtons: boolean): TemplateResult {
    const scene = this.#drawing?.layout.scene;
    const naming = scene ?? this.#naming;
    const buttons = hasZoomButtons ? zoom?.renderButtons() : undefined;
    return html`<p id="summary" class="unseen"><slot name="summary">${guard([figure], () => this.#generatedSummary())}</slot></p>
      ${this.#chooser.renderAbove(figure)}
      <div class="body">
        <div class=${buttons || hasLegend(figure, naming) ? 'bar-above' : 'bar-above empty'}>${this.#legend.render(figure, naming)}${buttons ?? nothing}</div>
        <div class="plot" part="plot">
          <span class="probe" aria-hidden="true" data-text=${PROBE_TEXT} @transitionend=${this.#surroundings.followText}></span>
          ${this.#cloud.render(scene)}${guard([scene], () => (scene ? sceneView(scene) : nothing))}
          ${brushView(this.#drawing, this.#brushed)}
          ${offscreenOf(this) ? nothing : this.#navigator.render(name, zoom, this.#emphasis.renderCopy())}
        </div>
      </div>`;
  }

  #generatedSummary(): string {
    const figure = this.#figure;
    const sentences = figure ? [...figure.summary(), ...figure.remarks, ...figure.findings] : [];
    return sentences.map((sentence) => wordsOf(sentence, this.activeLocale)).join(' ');
  }

  #wholeLayout(): Layout {
    const { figure, layout } = this.#drawing as Drawing;
    const { size } = this.#sizer;
    return this.#memos.whole([figure, size], () =>
      size && this.#zoom.isZoomed ? this.#layOut(figure, size, {}) : layout,
    );
  }

  #picture(format: 'svg' | 'png'): Export {
    this.#stages.hurry();
    // A new chart's first update only makes the box that is then measured, and its second may only add the legend.
    for (let round = 0; round < 3 && this.isConnected; round++) {
      this.checkInputs();
      this.#sizer.checkNow();
      this.performUpdate();
    }
    const picture = this.isConnected && this.#emphasis.without(() => exportOf(this, this.renderRoot, format));
    if (!picture) throw new ChartbookError('not-drawn', {}, { locale: this.activeLocale });
    return picture;
  }
}
