import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { ChartbookError, translateNotice, type Notice } from '../../src/messages/notice.js';
import { isOn } from '../../src/options/checks.js';
import { say } from '../../src/messages/phrase.js';
import type { Remote } from '../../src/query/remote.js';
import type { Table } from '../../src/table/table.js';
import { memo } from '../../src/cache/memo.js';
import { FocusKeeper } from './focus-keeper.js';
import { inheritedLocale, localeOption, watchLanguage } from './language.js';
import { Hub } from './linking/hub.js';
import type { Offer } from './linking/linker.js';
import { RemoteRows } from './linking/remote-rows.js';
import { UrlState } from './linking/url-state.js';
import { Reporter } from './reporter.js';
import { isShaping, shapeNotices, Shaper, type Shaped, type ShapeOptions } from './shaper.js';
import { SourceController, type ElementData, type SourceInputs } from './source/source-controller.js';
import type { SourceState } from './source/source.js';
import {
  emptyView,
  errorView,
  progressView,
  retryView,
  stallText,
  warningsView,
  whyEmpty,
  type Say,
  type View,
} from './states.js';
import { TitledElement } from './titled-element.js';
import { baseStyles } from './styles.js';
import { nextTask } from '../../src/table/steps.js';
import type { ListenerMethod } from './events.js';

export type { ElementData };

/** What an element made of its rows. */
export interface Prepared {
  /** The element's `table`. Undefined while it is still being worked out. */
  readonly table: Table | undefined;
  readonly notices?: readonly Notice[];
}

/**
 * What every element that takes data has in common: its sources, the attributes that shape its rows, its states and its events.
 *
 * @slot - CSV, as plain text or inside `<script type="text/csv">`, `<pre>`, `<textarea>` or `<template>`; or an HTML `<table>`.
 * @slot heading - Replaces `heading`.
 * @slot description - Replaces `description`.
 * @slot note - Replaces `note`.
 * @fires {CustomEvent<{ table: Table }>} data-load - A source has been read.
 * @fires {CustomEvent<{ table: Table }>} data-change - `table` has changed since the first load.
 * @fires {CustomEvent<{ error: ChartbookError }>} data-error - The element shows an error.
 * @csspart heading - The title.
 * @csspart description - The sentence under the title.
 * @csspart note - The source line.
 * @csspart button - Every button.
 * @csspart download - A download button.
 * @csspart progress - The progress bar.
 * @csspart empty - The message that there is no data.
 * @csspart error - The error message.
 * @csspart retry - The offer to try a download again, when it has failed or stalled.
 * @csspart warnings - The disclosure of warnings.
 * @cssprop --chartbook-background - What lies behind the element, for sticky headers and the halos of labels. The default is `Canvas`.
 * @cssprop --chartbook-muted-color - Descriptions, notes and axis labels.
 * @cssprop --chartbook-grid-color - Gridlines, and the rules between rows.
 * @cssprop --chartbook-axis-color - The zero line, and the borders of controls.
 * @cssprop --chartbook-accent-color - Focus rings, selections and sort arrows.
 * @cssprop --chartbook-error-color - Errors.
 * @cssprop --chartbook-warning-color - Warnings.
 * @cssprop --chartbook-radius - The corners of controls and tooltips.
 * @cssprop --chartbook-font-size - Labels, legends and notes. The default is 13/16 of the text's size, and at least 12px.
 * @cssprop --chartbook-heading-size - The heading.
 */
export abstract class DataElement extends TitledElement {
  /** @internal */
  static override styles: CSSResultGroup = baseStyles;

  declare addEventListener: ListenerMethod<this, AddEventListenerOptions>;
  declare removeEventListener: ListenerMethod<this, EventListenerOptions>;

  readonly #source = new SourceController(this, this.childWatcher);
  readonly #focus = new FocusKeeper(this);
  readonly #reporter = new Reporter(this);
  readonly #shaper = new Shaper(this);
  readonly #hub: Hub = new Hub(this);
  readonly #remote = new RemoteRows(this);
  readonly #url = new UrlState(this);
  readonly #offered = memo<Remote>();
  readonly #translated = memo<readonly Notice[]>();
  #state: SourceState = {};
  /** The last table that was loaded, and which of its rows pass. It stays on show while the next one loads. */
  #loaded: Table | undefined;
  #mask: SourceState['mask'];
  /** The rows on a server that followers get. */
  #forFollowers: Remote | undefined;
  #shaped: Shaped | undefined;
  #table: Table | undefined;
  #notices: readonly Notice[] = [];
  #error: ChartbookError | undefined;
  #locale = 'en';
  #languageVersion = 0;
  #status = '';
  #stopWatching: (() => void) | undefined;
  #waiting: (() => void)[] = [];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby'];
  }

  /** The rows after `join`, `derive`, `where` and `transpose`. Undefined until there are any. */
  get table(): Table | undefined {
    return this.#table;
  }

  /** What the author should know about the data. */
  get notices(): readonly Notice[] {
    const [notices, locale] = [this.#notices, this.#locale];
    return this.#translated([locale, this.#languageVersion, ...notices], () =>
      notices.map((notice) => translateNotice(notice, locale)),
    );
  }

  /** Undefined when all is well. */
  get error(): ChartbookError | undefined {
    return this.#error;
  }

  /** Resolves once the inputs as they are now have been drawn, or their error has. Never rejects. Outside the page there is nothing to wait for. */
  get ready(): Promise<void> {
    return this.#settle();
  }

  /** Loads `src` again, past the browser's cache, for every element that shares it. With `from`, it asks that element to. Resolves as `ready` does. */
  reload(): Promise<void> {
    // The source must be up to date first.
    if (this.hasUpdated) this.performUpdate();
    this.#source.reload();
    this.requestUpdate();
    return this.ready;
  }

  /** @internal */
  get loadNotices(): readonly Notice[] {
    return [...(this.#state.notices ?? []), ...(this.#shaper.joined.notices ?? [])];
  }

  /** @internal */
  get isLoading(): boolean {
    return [this.#state, this.#shaper.joined, this.#remote.task.state].some(({ isLoading }) => isLoading);
  }

  /** @internal */
  get offer(): Offer {
    const unlinked = (): Table | undefined => this.#shaped && this.unlinkedTable(this.#shaped.table);
    return { hub: this.#hub, table: this.#table, unlinked, remote: this.#forFollowers };
  }

  /** @internal */
  withOwnColumns(table: Table): Table {
    return this.#shaper.withColumns(this.#source.retyped(table, this.sourceInputs().options), this);
  }

  /** @internal */
  protected get linkState(): Pick<SourceState, 'links' | 'isHeld'> {
    return this.#state;
  }

  /** @internal The rows on a server that it shows a result of. Undefined if it has the rows themselves. */
  protected get remote(): Remote | undefined {
    return this.#remote.task.state.value?.rest ? undefined : this.#remote.shaped;
  }

  /** @internal */
  protected get shaped(): Shaped | undefined {
    return this.#shaped;
  }

  /** @internal Whether the element remembers things by row, which must outlast a filter of the element that it follows. */
  protected get keepsIds(): boolean {
    return false;
  }

  /** @internal The first rows of a file that is still loading, unless they would mislead. */
  protected get preview(): SourceState['preview'] {
    return !isShaping(this) && !this.#error ? this.#state.preview : undefined;
  }

  /** @internal */
  get activeLocale(): string {
    return this.#locale;
  }

  /** @internal Changes whenever text may have to be put into words again. */
  get languageKey(): string {
    return `${this.#locale} ${this.#languageVersion}`;
  }

  /** @internal */
  readonly say: Say = (key, parameters) => say(key, parameters, this.#locale);

  /** @internal Has screen readers say this, politely. */
  announce(message: string): void {
    // The same words twice would not be spoken again.
    this.#status = message === this.#status ? `${message}\u00a0` : message;
    this.requestUpdate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name.startsWith('aria-')) this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopWatching = watchLanguage(this.ownerDocument, () => {
      this.#languageVersion++;
      this.requestUpdate();
    });
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
    this.#wake();
  }

  /** @internal Works out what to show from the rows. What it throws becomes the element's error. */
  protected abstract prepare(table: Table, changed: PropertyValues): Prepared;

  /** @internal */
  protected abstract renderElement(): View;

  /** @internal Called in place of `prepare` when there are no rows to prepare, and after it has thrown. */
  protected clear(): void {}

  /** @internal Whether the element is still at work on its inputs. */
  protected get isBusy(): boolean {
    return this.showsProgress;
  }

  /** @internal */
  protected get showsProgress(): boolean {
    return this.isLoading;
  }

  /** @internal Resolves when what the last update drew has been measured. */
  protected get measured(): Promise<void> | undefined {
    return undefined;
  }

  /** @internal Takes note of changes that no observer has reported yet. */
  protected checkInputs(): void {
    this.childWatcher.flush();
  }

  /** @internal */
  protected sourceInputs(): SourceInputs {
    const { data, from, src, delimiter, encoding, decimal, dateOrder, headerRow, footerRows, section, missing, types } =
      this;
    return {
      data,
      from,
      src,
      fetchOptions: this.fetchOptions,
      refresh: this.refresh,
      options: {
        delimiter,
        encoding,
        decimal,
        dateOrder,
        headerRow,
        footerRows,
        section,
        missing,
        types,
        sheet: this.sheet,
      },
    };
  }

  /** @internal A chance to add to the rows of the source, before they are shaped. */
  protected extend(loaded: Table | undefined): Table | undefined {
    return loaded;
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    const [before, { isStalled }] = [this.#error, this.#state];
    this.#error = this.#table = this.#forFollowers = undefined;
    this.#notices = [];
    try {
      this.#locale = inheritedLocale(this);
      this.#state = this.#source.sync(this.sourceInputs());
      this.#shaper.follow(this.join);
      this.#url.sync(this.#source.leader);
      this.#source.leader?.offer?.hub.check();
      this.#hub.sync(this.remote !== undefined);
      if (this.#state.table || !this.#state.isLoading)
        [this.#loaded, this.#mask] = [this.#state.table, this.#state.mask];
      if (!this.#state.remote) this.#remote.clear();
      this.#locale = localeOption(this.locale) ?? this.#locale;
      if (this.#state.error) throw this.#state.error;
      if (this.#state.remote) this.#prepareRemote(this.#state.remote, changed);
      else this.#prepare(this.extend(this.#loaded), this, changed);
    } catch (thrown) {
      const error = ChartbookError.wrap(thrown).translate(this.#locale);
      if (this.#url.retract(error)) return this.willUpdate(changed);
      this.#error = error.message === before?.message ? before : error;
      this.clear();
    }
    if (this.#error && this.#error !== before) this.#status = this.#error.message;
    else if (this.#state.isStalled && !isStalled) this.#status = stallText(this.say);
    else if ((before && !this.#error) || (isStalled && !this.#state.isStalled)) this.#status = '';
  }

  #prepareRemote(source: Remote, changed: PropertyValues): void {
    const { holdsRows } = this;
    const { value, error } = this.#remote.sync(holdsRows ? source.whole : source, this, (own) =>
      this.requestOf(this.#hub.remoteFor(own, this)),
    );
    const { remote } = this;
    const [inputs, make] = remote ? this.unlinkedRemote(remote) : [];
    if (inputs && make) this.#forFollowers = this.#offered([remote, ...inputs], make);
    if (error) throw error;
    this.#loaded = value?.table;
    this.#notices = this.#source.notices;
    this.#mask = holdsRows && value?.table ? this.#source.leader?.offer?.hub.maskFor(value.table, this) : undefined;
    if (value?.rest) return this.#prepare(this.extend(value.table), value.rest, changed);
    this.#shaped = undefined;
    if (value?.table) this.#show(value.table, changed);
    else this.clear();
  }

  #prepare(rows: Table | undefined, options: ShapeOptions, changed: PropertyValues): void {
    if (!rows) return this.clear();
    this.#notices = rows.notices;
    const shaped = this.#shaper.shape(rows, options, this.keepsIds);
    const isMasked = shaped && this.takesMask && this.#state.links && (!this.#state.remote || this.holdsRows);
    this.#shaped = isMasked ? this.#shaper.masked(shaped, options.where, this.#mask) : shaped;
    if (!this.#shaped) return this.clear();
    this.#show(this.#hub.rowsFor(this.#shaped.table, this), changed);
  }

  #show(shaped: Table, changed: PropertyValues): void {
    this.#table = this.remote ? undefined : shaped;
    this.#notices = shaped.notices;
    if (shaped.columns.length === 0) return this.clear();
    const { table, notices = [] } = this.prepare(shaped, changed);
    this.#table = table;
    this.#notices = [
      ...this.loadNotices,
      ...shaped.notices,
      ...shapeNotices(this),
      ...this.#source.notices,
      ...this.#url.notices,
      ...notices,
    ];
  }

  /** @internal */
  protected override render(): TemplateResult {
    // What was prerendered is better than nothing, while the data is on its way and if it does not come.
    const waits = this.prerendered && (this.#error ? this.#state.error !== undefined : this.showsProgress);
    if (!waits) this.dropPrerendered();
    const content = !waits ? this.renderElement() : this.#error ? this.renderState() : nothing;
    return html`${content}${retryView(this.#canRetry ? { canRetry: true } : this.#state, this.say, () => void this.reload())}${this.showsProgress && !waits && !this.#state.isStalled ? progressView(this.#state.progress, this.say) : nothing}
      <div class="unseen" role="status">${this.hasUpdated ? this.#status : ''}</div>`;
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#focus.restore();
    const { table, error } = this;
    this.#reporter.report({
      loaded: this.#loaded,
      isFollowing: this.#source.isFollowing,
      table,
      error,
      notices: this.#notices,
    });
    if (!error && !this.isBusy && !this.linkFilter?.isDragging && (this.#loaded ?? this.remote)) this.#url.write();
    this.#wake();
  }

  /** @internal The error, the loading space or the empty message, for when there is nothing else to show. */
  protected renderState(): TemplateResult {
    if (this.#error)
      return errorView(this.#error.message, this.say(this.prerendered ? 'state.not-updated' : 'state.error'));
    if (this.showsProgress) return html`<div class="reserved"></div>`;
    if (this.#loaded && !this.#shaped && !this.remote) return emptyView(this.say('state.no-joined', { id: this.join }));
    return emptyView(whyEmpty(this.#loaded, this.sourceInputs(), this.say));
  }

  /** @internal */
  protected renderWarnings(isShown: (notice: Notice) => boolean = () => true): View {
    return isOn(this.quiet) ? nothing : warningsView(this.notices.filter(isShown), this.say);
  }

  get #canRetry(): boolean {
    const error = this.#remote.task.state.error ?? (this.#state.error?.cause as Partial<ChartbookError> | undefined);
    return String(error?.code).startsWith('sql-');
  }

  #wake(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  async #settle(): Promise<void> {
    const updated = (): Promise<unknown> => this.updateComplete.catch(() => undefined);
    this.connectNow();
    // One that is about to be put in the page is waited for. One that is not would never be drawn.
    if (!this.renderRoot) await nextTask();
    while (this.renderRoot) {
      this.checkInputs();
      await updated();
      // A follower's filter reaches this element in that follower's update.
      for (const member of this.#hub.members) if (member.linkFilter) await member.updateComplete.catch(() => undefined);
      await this.measured?.catch(() => undefined);
      await this.#source.upstreamReady();
      await this.#shaper.upstreamReady();
      if (this.isUpdatePending) continue;
      if (!this.isConnected || !this.isBusy) return;
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
  }
}
