import { ReactiveElement, type PropertyDeclaration } from 'lit';
import { isChartChild } from '../shared/chart-children.js';

/** A child that tells its chart something, and shows nothing itself. */
export abstract class ChartChildElement extends ReactiveElement {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.requestUpdate();
  }

  /** @internal The chart reads its children at each update. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    let parent = this.parentElement;
    while (parent && isChartChild(parent)) parent = parent.parentElement;
    (parent as Partial<ReactiveElement> | null)?.requestUpdate?.();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
