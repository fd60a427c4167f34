import type { ReactiveController, ReactiveElement } from 'lit';
import { windowOf } from '../shared/dom.js';
import { lightnessOf, toRgba } from './colors.js';

const QUERIES = { forced: '(forced-colors: active)', wanted: 'print, (prefers-contrast: more)' };

/** What a chart must know of its page and its reader, and CSS cannot act on alone. */
export class Surroundings implements ReactiveController {
  readonly #host: ReactiveElement;
  #media: Record<keyof typeof QUERIES, MediaQueryList> | undefined;
  #seen = '';
  #probe: Element | null = null;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  /** Series are dashed and hatched under forced colours; and unless the author says otherwise, on paper and for more contrast. */
  hasPatterns(given: boolean | undefined): boolean {
    this.#seen = this.#state;
    return this.#media?.forced.matches || (given ?? this.#media?.wanted.matches ?? false);
  }

  /** Asks for an update if the media are no longer those that were drawn for. */
  readonly check = (): void => {
    if (this.#state !== this.#seen) this.#host.requestUpdate();
    this.#seen = this.#state;
  };

  /** On a dark page that declares no colour scheme, the text's colour tells. The probe's transition tells when that changes. */
  readonly followText = (): void => {
    if (!this.#host.isConnected) return;
    const { colorScheme, color } = getComputedStyle(this.#host);
    const isDark = colorScheme === 'normal' && color !== '' && lightnessOf(toRgba(color)) > 0.6;
    for (const element of this.#host.renderRoot.querySelectorAll('figure, .tooltip'))
      element.classList.toggle('dark', isDark);
  };

  hostConnected(): void {
    const page = windowOf(this.#host);
    this.#media = { forced: page.matchMedia(QUERIES.forced), wanted: page.matchMedia(QUERIES.wanted) };
    for (const list of Object.values(this.#media)) list.addEventListener('change', this.#onChange);
  }

  hostDisconnected(): void {
    this.#probe = null;
    for (const list of Object.values(this.#media ?? {})) list.removeEventListener('change', this.#onChange);
  }

  hostUpdated(): void {
    // Queued, so that charts which are drawn together have their styles worked out together.
    const probe = this.#host.renderRoot.querySelector('.probe');
    if (probe !== this.#probe) queueMicrotask(this.followText);
    this.#probe = probe;
  }

  get #state(): string {
    return `${this.#media?.forced.matches} ${this.#media?.wanted.matches}`;
  }

  readonly #onChange = (): void => this.#host.requestUpdate();
}
