import { html, nothing } from 'lit';
import { memo } from '../../src/cache/memo.js';
import { excerpt } from '../../src/messages/phrase.js';
import { isUnset } from '../../src/options/checks.js';
import { ChildWatcher } from './child-watcher.js';
import { LinkableElement } from './linking/linkable-element.js';
import { headingLevel, hostLabel, NameNumber, slottedText } from './names.js';
import type { Say, View } from './states.js';

/** An element's heading, description and note, and its accessible name. */
export abstract class TitledElement extends LinkableElement {
  /** @internal */
  abstract readonly say: Say;
  /** @internal */
  protected readonly childWatcher = new ChildWatcher(this);
  readonly #nameNumber = new NameNumber(this);
  readonly #level = memo<number | undefined>();

  /** @internal The text of an attribute that is also a slot. */
  textOf(name: 'heading' | 'description' | 'note'): string {
    return slottedText(this, name) ?? String(this[name] ?? '');
  }

  /** @internal */
  protected renderText(name: 'heading' | 'description' | 'note', fallback = ''): View {
    if (!this.textOf(name) && !fallback && slottedText(this, name) === undefined) return nothing;
    const level = name === 'heading' ? this.#level([this.childWatcher.version], () => headingLevel(this)) : undefined;
    return html`<div class=${name} part=${name} role=${level ? 'heading' : nothing} aria-level=${level ?? nothing}><slot name=${name}><bdi>${this[name] || fallback}</bdi></slot></div>`;
  }

  /** @internal The heading and the description. `generated` stands in for a heading that is not set. */
  protected renderTitles(generated?: string): View {
    const titles = [this.renderText('heading', this.heading === '' ? '' : generated), this.renderText('description')];
    return titles.some((title) => title !== nothing) ? html`<div class="titles">${titles}</div>` : nothing;
  }

  /** @internal The accessible name: the host's label, the heading, or else `generated`, made unlike any other. */
  protected nameWith(generated: string): string {
    const given = hostLabel(this) || this.textOf('heading');
    if (given || !generated) return given;
    const name = isUnset(this.where)
      ? generated
      : this.say('name.filtered', { name: generated, where: excerpt(String(this.where)) });
    const index = this.#nameNumber.for(name);
    return index > 1 ? this.say('name.numbered', { name, index }) : name;
  }
}
