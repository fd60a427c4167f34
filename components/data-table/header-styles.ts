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
  .top bdi {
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
  input[part='filter'] {
    display: block;
  }
  [part='filter'] {
    width: 100%;
    min-height: 26px;
  }
  [part='filter'] + [part='filter'] {
    margin-top: 3px;
  }
  .number input[part='filter'] {
    text-align: right;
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
