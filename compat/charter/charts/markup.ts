import { nameFor } from '../../../components/shared/define.js';

/**
 * Charter's pages insert a chart as text. A chart's settings include functions, which no attribute can hold, so its
 * markup has a child that carries them as JSON and sets the chart up on arriving in a page.
 */

export type Revive = (chart: HTMLElement, json: string) => void;

const TAG = 'charter-settings';

export const settingsIn = (chart: Element): Element | null => chart.querySelector(`:scope > [data-${TAG}]`);

export function revived(chart: HTMLElement, revive: Revive): void {
  const json = settingsIn(chart)?.getAttribute(`data-${TAG}`);
  if (!json) return;
  customElements.upgrade(chart);
  revive(chart, json);
}

/** So that the chart's own markup stays true. */
export function keepSettings(chart: Element, json: string): void {
  settingsIn(chart)?.setAttribute(`data-${TAG}`, json);
}

export function markupOf(chart: HTMLElement, json: string, revive: Revive): string {
  class Settings extends HTMLElement {
    connectedCallback(): void {
      if (this.parentElement) revived(this.parentElement, revive);
    }
  }
  const inert = document.implementation.createHTMLDocument();
  const [copy, settings] = [inert.importNode(chart, true), inert.createElement(nameFor(TAG, Settings))];
  settingsIn(copy)?.remove();
  settings.setAttribute(`data-${TAG}`, json);
  copy.append(settings);
  return copy.outerHTML;
}
