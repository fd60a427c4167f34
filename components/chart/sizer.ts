import type { ReactiveController, ReactiveElement } from 'lit';
import type { Figure } from '../../src/chart/figure/figure.js';
import { arrange, type Arrangement } from '../../src/chart/scene/arrangement.js';
import type { TextMetrics } from '../../src/chart/scene/text.js';
import { memo } from '../../src/cache/memo.js';
import { windowOf } from '../shared/dom.js';
import { offscreenOf, type Room } from '../shared/offscreen.js';
import type { KeptHeight } from './kept-height.js';
import { measureText } from './metrics.js';

export interface Size {
  readonly width: number;
  readonly height: number;
  readonly arrangement: Arrangement;
}

/** A chart that is hidden has no width. It is laid out at this one, so that it can still be exported. */
const HIDDEN_WIDTH = 640;

/** A page's styles can make the box grow with what is drawn in it, which would go on for ever. */
const MOST_HEIGHT_CHANGES = 12;

/** In Node there is no box. */
interface Arranged extends Room {
  readonly box?: HTMLElement;
  readonly arrangement: Arrangement;
}

/** Measures the drawing's box and its font, and has the host update when either changes. */
export class Sizer implements ReactiveController {
  /** Undefined until the box is in the page. */
  size: Size | undefined;
  /** Resolves when the box has been measured after the last update. Undefined from then on. */
  checked: Promise<void> | undefined;
  /** Set if the chart has replaced a prerendered one. */
  kept: KeptHeight | undefined;
  readonly #host: ReactiveElement;
  readonly #metrics = memo<TextMetrics>();
  readonly #arrangement = memo<Arrangement>();
  #figure: Figure | undefined;
  #measured: Figure | undefined;
  #observer: ResizeObserver | undefined;
  #observed: Element | null = null;
  #paper: MediaQueryList | undefined;
  #cancelFrame: (() => void) | undefined;
  /** How many times in a row only the height has changed. */
  #heightChanges = 0;
  #isWanted = false;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  measure(figure = this.#figure): Size | undefined {
    this.#figure = figure;
    const arranged = this.#arrange();
    if (!arranged) return this.size;
    const { box, width, arrangement } = arranged;
    this.#reserve(arranged);
    const height =
      box?.clientHeight ||
      Math.max(arranged.height ?? arrangement.height, arranged.height ? arrangement.leastHeight : 0);
    const { size } = this;
    this.#measured = figure;
    const isSameBox = size?.width === width && size.arrangement === arrangement;
    this.#heightChanges = isSameBox && size.height !== height ? this.#heightChanges + 1 : 0;
    if (!isSameBox || (size.height !== height && this.#heightChanges < MOST_HEIGHT_CHANGES))
      this.size = { width, height, arrangement };
    return this.size;
  }

  /** The last size, if that was measured for this figure. Measuring again would make the browser lay out the page. */
  sizeFor(figure: Figure): Size | undefined {
    return figure === this.#measured ? this.size : this.measure(figure);
  }

  /** Has the host update again after the next measuring, even if that finds the same size. */
  callBack(): void {
    this.#isWanted = true;
  }

  /** Checks the size, unless that is about to be done anyway. */
  check(): void {
    if (!this.#host.isUpdatePending && !this.checked) this.checkNow();
  }

  /** Asks for an update if the size is no longer the one that was drawn. */
  checkNow(): void {
    const drawn = this.size;
    if (this.measure() !== drawn || this.#isWanted) this.#host.requestUpdate();
    this.#isWanted = false;
  }

  hostUpdated(): void {
    const [box, probe] = this.#elements();
    if (!this.#host.isConnected) return;
    this.checked ??= this.#checkInSteps();
    if (box === this.#observed) return;
    this.hostDisconnected();
    this.#observed = box;
    // A frame later, because changing the layout inside the callback raises a loop error.
    const page = windowOf(this.#host);
    this.#observer = new page.ResizeObserver(() => {
      this.#cancelFrame?.();
      const frame = page.requestAnimationFrame(() => this.check());
      this.#cancelFrame = () => page.cancelAnimationFrame(frame);
    });
    for (const element of [box, probe]) if (element) this.#observer.observe(element);
    (this.#paper = page.matchMedia('print')).addEventListener('change', this.#onPaper);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#paper?.removeEventListener('change', this.#onPaper);
    this.#observed = null;
    this.#cancelFrame?.();
  }

  /** Observers do not run for printing. The update that this asks for is a microtask, and so comes before the page is printed. */
  readonly #onPaper = (): void => {
    this.checkNow();
    this.#host.requestUpdate();
  };

  /** Reads, writes and reads again in a microtask each, so that charts which are drawn together share the browser's layouts. */
  async #checkInSteps(): Promise<void> {
    try {
      await Promise.resolve();
      const arranged = !this.#host.isUpdatePending && this.#arrange();
      await Promise.resolve();
      if (arranged) this.#reserve(arranged);
      await Promise.resolve();
    } finally {
      this.checked = undefined;
    }
    this.check();
  }

  /** Gives the box the height that suits the figure at its width. The page's CSS may overrule that, but not crush it. */
  #reserve({ box, width, arrangement }: Arranged): void {
    box?.style.setProperty('--_natural', `${this.kept?.of(box, width, arrangement) ?? arrangement.height}px`);
    box?.style.setProperty('--_least', `${arrangement.leastHeight}px`);
  }

  #arrange(): Arranged | undefined {
    const figure = this.#host.isConnected ? this.#figure : undefined;
    const room = figure && (offscreenOf(this.#host)?.roomOf(this.#host) ?? this.#room());
    if (!figure || !room) return undefined;
    const { width, metrics } = room;
    return { ...room, arrangement: this.#arrangement([figure, width, metrics], () => arrange(figure, width, metrics)) };
  }

  #room(): Omit<Arranged, 'arrangement'> | undefined {
    const [box, probe] = this.#elements();
    if (!box || !probe) return undefined;
    const style = getComputedStyle(probe);
    const metrics = this.#metrics(
      [probe.ownerDocument, style.width, style.height, style.fontFamily, style.fontSize, style.wordSpacing],
      () => measureText(probe),
    );
    return { box, metrics, width: box.clientWidth || (this.size?.width ?? HIDDEN_WIDTH) };
  }

  #elements(): (HTMLElement | null)[] {
    const root = this.#host.renderRoot as ParentNode | undefined;
    return ['.plot', '.probe'].map((selector) => root?.querySelector<HTMLElement>(selector) ?? null);
  }
}
