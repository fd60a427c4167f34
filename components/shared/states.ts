import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { Progress } from '../../src/csv/load-csv.js';
import type { MessageKey } from '../../src/messages/english.js';
import type { Notice } from '../../src/messages/notice.js';
import type { Parameters } from '../../src/messages/phrase.js';

/** Puts a phrase into the element's language. */
export type Say = (key: MessageKey, parameters?: Parameters) => string;

export type View = TemplateResult | typeof nothing;

/** A long list of warnings is cut here on the page. The console and `notices` have all of them. */
const MOST_WARNINGS = 20;

/** It fades in after 200 ms, so a quick load shows nothing. */
export function progressView(progress: Progress | undefined, say: Say): TemplateResult {
  const value = progress?.total ? progress.loaded / progress.total : undefined;
  return html`<progress part="progress" aria-label=${say('state.loading')} value=${ifDefined(value)}></progress>`;
}

export function emptyView(message: string): TemplateResult {
  return html`<p class="state" part="empty" dir="auto">${message}</p>`;
}

export function errorView(message: string, say: Say): TemplateResult {
  return html`<p class="state error" part="error" dir="auto"><strong>${say('state.error')}</strong> ${message}</p>`;
}

export function warningsView(notices: readonly Notice[], say: Say): View {
  const warnings = notices.filter(({ level }) => level === 'warning');
  if (warnings.length === 0) return nothing;
  const more = warnings.length - MOST_WARNINGS;
  return html`<details class="warnings" part="warnings">
    <summary>${say('state.warnings', { count: warnings.length })}</summary>
    <ul>
      ${warnings.slice(0, MOST_WARNINGS).map(({ message }) => html`<li dir="auto">${message}</li>`)}
      ${more > 0 ? html`<li>${say('more', { count: more })}</li>` : nothing}
    </ul>
  </details>`;
}
