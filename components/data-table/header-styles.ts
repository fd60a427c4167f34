import { css } from 'lit';

/** The rows of summaries and filters. */
export const headerStyles = css`
  .summaries td,
  .filters td {
    padding: 0.4em 0.3em;
    font-size: max(12px, 0.9em);
    text-align: start;
  }
  thead > :last-child td {
    border-bottom-color: var(--_edge);
  }
  .summaries td {
    min-width: 8em;
    padding-inline: 0.65em;
    color: var(--_muted);
    vertical-align: bottom;
  }
  .summaries .number {
    text-align: right;
  }
  .histogram {
    display: block;
    width: 100%;
    max-width: 10em;
    height: 2.4em;
    margin-bottom: 2px;
    fill: var(--chartbook-color-1, light-dark(#2e6bc5, #59a2fa));
  }
  .number .histogram {
    margin-left: auto;
  }
  .top {
    display: flex;
    justify-content: space-between;
    gap: 0.5em;
    max-width: 14em;
  }
  .top span {
    flex: none;
  }
  .top bdi,
  .choose span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .filters td {
    min-width: 6em;
  }
  .filters td.date {
    min-width: 8.5em;
  }
  .filters td.lead,
  .summaries td.lead {
    min-width: 0;
  }
  [part='filter'] {
    display: block;
    width: 100%;
    min-height: 26px;
  }
  [part='filter'] + [part='filter'] {
    margin-top: 3px;
  }
  .misfit {
    margin: 2px 0;
    color: var(--_error);
    overflow-wrap: anywhere;
  }
  .number input[part='filter'] {
    text-align: right;
  }
  .choose[part] {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  .choices {
    position: absolute;
    inset: 0 auto auto 0;
    max-width: calc((100vw - 8px) / var(--_zoom, 1));
    margin: 0;
    padding: 0.3em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.15);
  }
  .choices label {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: 28px;
    padding-inline: 0.4em 0.8em;
    cursor: pointer;
  }
  .choices :focus-visible {
    outline-offset: 2px;
  }
  @media (forced-colors: active) {
    .histogram {
      fill: CanvasText;
    }
  }
  @media print {
    .filters {
      display: none;
    }
  }
`;
