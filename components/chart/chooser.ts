import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Shown } from '../../src/chart/context.js';
import type { Figure, Menu, MenuItem, Search } from '../../src/chart/figure/figure.js';
import { excerpt } from '../../src/messages/phrase.js';
import { fold } from '../../src/values/fold.js';
import { icon } from '../shared/controls.js';
import type { DataElement } from '../shared/data-element.js';
import type { View } from '../shared/states.js';

/** The browser is given no more names than this to suggest, which keeps the DOM small. Typing finds the others. */
const MOST_SUGGESTED = 300;

/** The item with this name, or else the first that starts with it, or else the first that holds it. */
function findItem(items: readonly MenuItem[], text: string): MenuItem | undefined {
  const wanted = fold(text.trim());
  const names = items.map(({ name }) => fold(name));
  const places = [
    names.indexOf(wanted),
    names.findIndex((name) => name.startsWith(wanted)),
    names.findIndex((name) => name.includes(wanted)),
  ];
  return items[places.find((place) => place >= 0) ?? -1];
}

/** The controls with which a reader sees more of a chart than fits at once: its menus, its search, and "Show all". */
export class Chooser {
  /** It is replaced at each change. */
  shown: Shown = {};
  readonly #host: DataElement;
  readonly #onSwitch: () => void;
  #unknown = '';

  /** `onSwitch` is told when the chart turns to other values. */
  constructor(host: DataElement, onSwitch: () => void) {
    this.#host = host;
    this.#onSwitch = onSwitch;
  }

  renderAbove({ menus = [], search }: Figure): View {
    if (menus.length === 0 && !search) return nothing;
    return html`<div class="chooser">${menus.map((menu) => this.#menuView(menu))}${search ? this.#searchView(search) : nothing}</div>`;
  }

  renderFold({ fold: folding }: Figure): View {
    if (!folding) return nothing;
    const { isFolded, count } = folding;
    const label = isFolded ? this.#host.say('legend.all', { count }) : this.#host.say('legend.fewer');
    return html`<button type="button" class="button quiet" part="button show-all" aria-expanded=${!isFolded} @click=${this.#toggleFold}>
      ${icon(isFolded ? 'down' : 'up')}${label}
    </button>`;
  }

  readonly #toggleFold = async ({ currentTarget }: Event): Promise<void> => {
    const { isUnfolded } = this.shown;
    this.#change({ isUnfolded: !isUnfolded });
    // The button stands under the bars, and has just moved far up.
    if (isUnfolded) await this.#host.ready.then(() => (currentTarget as Element).scrollIntoView({ block: 'nearest' }));
  };

  #change(change: Shown): void {
    this.shown = { ...this.shown, ...change };
    this.#host.requestUpdate();
  }

  #menuView({ kind, label, items, chosen }: Menu): TemplateResult {
    const onChange = ({ target }: Event): void => {
      this.#onSwitch();
      this.#change({ [kind]: (target as HTMLSelectElement).value });
    };
    return html`<label class="menu"><bdi>${excerpt(label, 30)}</bdi>
      <select part="menu" @change=${onChange}>
        ${items.map(({ key, name }) => html`<option value=${key} .selected=${live(key === chosen)}>${excerpt(name, 120)}</option>`)}
      </select>
    </label>`;
  }

  #searchView({ items, picked }: Search): TemplateResult {
    const { say } = this.#host;
    const keys = picked.map(({ key }) => key);
    const pick = (input: HTMLInputElement): void => {
      const item = input.value.trim() ? findItem(items, input.value) : undefined;
      this.#unknown = item ? '' : input.value.trim();
      if (item) input.value = '';
      if (item) this.#change({ picked: [...keys, item.key] });
      if (item) this.#host.announce(say('search.picked', { name: item.name }));
      else if (this.#unknown) this.#host.announce(say('search.none', { text: excerpt(this.#unknown) }));
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Enter' && !event.isComposing) pick(event.target as HTMLInputElement);
    };
    // A choice from the browser's list comes as input that nobody typed.
    const onInput = ({ target, inputType }: InputEvent): void => {
      if (!inputType || inputType === 'insertReplacementText') return pick(target as HTMLInputElement);
      if (this.#unknown) this.#host.requestUpdate();
      this.#unknown = '';
    };
    const remove = (key: string): void => {
      this.#host.renderRoot.querySelector<HTMLElement>('[part=search]')?.focus();
      this.#change({ picked: keys.filter((each) => each !== key) });
    };
    const suggestions = (): TemplateResult[] =>
      items.slice(0, MOST_SUGGESTED).map(({ name }) => html`<option value=${name}></option>`);
    return html`<input type="search" part="search" list="series-names" autocomplete="off" aria-label=${say('search.name')} placeholder=${say('search.name')} @keydown=${onKey} @input=${onInput} />
      <datalist id="series-names">${guard([items], suggestions)}</datalist>
      ${picked.map(
        ({ key, name }) =>
          html`<button type="button" class="button" part="button picked" aria-label=${say('search.remove', { name })} @click=${() => remove(key)}><bdi>${excerpt(name, 30)}</bdi>${icon('close')}</button>`,
      )}
      ${this.#unknown ? html`<span class="unknown" dir="auto">${say('search.none', { text: excerpt(this.#unknown) })}</span>` : nothing}`;
  }
}
