import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { Progress } from '../../src/csv/load-csv.js';
import type { MessageKey } from '../../src/messages/english/all.js';
import type { Notice } from '../../src/messages/notice.js';
import { excerpt, type Parameters } from '../../src/messages/phrase.js';
import type { Table } from '../../src/table/table.js';
import { STALL_SECONDS } from './source/download.js';
import type { SourceState } from './source/source.js';
import type { SourceInputs } from './source/source-controller.js';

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

/** Says why there is nothing to show. `loaded` is what the source gave. */
export function whyEmpty(loaded: Table | undefined, { data, from, src }: SourceInputs, say: Say): string {
  if (!loaded) return say(from ? 'state.empty' : 'state.no-source');
  if (loaded.columns.length > 0) return say(loaded.rowCount > 0 || from ? 'state.no-match' : 'state.no-rows');
  const source = data instanceof File ? data.name : (data ?? from) === undefined ? src : undefined;
  return source ? say('state.empty-file', { source: excerpt(String(source), 200) }) : say('state.empty');
}

export function emptyView(message: string): TemplateResult {
  return html`<p class="state" part="empty" dir="auto">${message}</p>`;
}

export function errorView(message: string, lead: string): TemplateResult {
  return html`<p class="state error" part="error" dir="auto"><strong>${lead}</strong> ${message}</p>`;
}

export const stallText = (say: Say): string => say('state.stalled', { seconds: STALL_SECONDS });

export function retryView({ isStalled, canRetry }: SourceState, say: Say, onClick: () => void): View {
  if (!isStalled && !canRetry) return nothing;
  return html`<p class="retry" part="retry">${isStalled ? html`<bdi>${stallText(say)}</bdi>` : nothing}
    <button type="button" class="button" part="button" @click=${onClick}>${say('state.retry')}</button></p>`;
}

export function warningsView(notices: readonly Notice[], say: Say): View {
  const warnings = notices.filter(({ level }) => level === 'warning');
  if (warnings.length === 0) return nothing;
  const more = warnings.length - MOST_WARNINGS;
  return html`<details class="warnings" part="warnings">
    <summary><bdi>${say('state.warnings', { count: warnings.length })}</bdi></summary>
    <ul>
      ${warnings.slice(0, MOST_WARNINGS).map(({ message }) => html`<li dir="auto">${message}</li>`)}
      ${more > 0 ? html`<li>${say('more', { count: more })}</li>` : nothing}
    </ul>
  </details>`;
}
