import { css } from 'lit';

export const dataTableStyles = css`
  :host {
    --_reserved: 16em;
  }
  .footer:not(:has(*)) {
    display: none;
  }
  .scroller {
    flex: 0 1 auto;
    overflow-anchor: none;
  }
  .preview {
    overflow: hidden;
    color: var(--_muted);
  }
  .scroller.preview table :is(th, td) {
    max-width: 26em;
    padding: var(--chartbook-cell-padding, 0.4em 0.6em);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* Over rows, the bar keeps to the top edge, where it hides none of them. */
  .scroller ~ progress {
    inset-block-start: -0.6em;
    width: 100%;
    height: 0.6em;
  }
  .state:not(.error) {
    min-height: 4em;
  }

  /* Headers set the widths, from an unseen copy of their widest cell. Rows have no say, so pages cannot shift them. */
  th[data-widest]::after {
    content: attr(data-widest) / '';
    display: block;
    max-width: 26em;
    height: 0;
    padding: var(--chartbook-cell-padding, 0.4em 0.6em);
    padding-block: 0;
    margin-inline-end: 2px;
    overflow: hidden;
    visibility: hidden;
    font-weight: normal;
    white-space: nowrap;
  }
  th.text[data-widest]::after {
    width: max-content;
    max-width: min(26em, 45vw);
  }
  [part='cell']:not(.formatted),
  .summaries td,
  .filters td {
    max-width: 0;
  }
  .text[part='cell'] {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  td.odd {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  [part='cell']:empty::before {
    content: '\\200b' / '';
  }
  tr[part~='selected'] {
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }

  .virtual {
    max-height: var(--chartbook-table-height, 32em);
  }
  .virtual [part='cell'],
  .virtual .sort bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* The widest date is only estimated, so one that is a little wider may use the cell's padding. */
  .virtual .date[part='cell']:not(.odd, .formatted) {
    text-overflow: clip;
  }
  .whole {
    position: absolute;
    inset: 0 auto auto 0;
    box-sizing: border-box;
    width: max-content;
    max-width: min(32em, (100vw - 8px) / var(--_zoom, 1));
    margin: 0;
    padding: 0.4em 0.6em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_background);
    color: inherit;
    font-size: var(--chartbook-table-font-size, max(12px, 0.875em));
    overflow-wrap: anywhere;
    white-space: pre-line;
    overscroll-behavior: contain;
    pointer-events: none;
  }
  .whole.long {
    overflow-y: scroll;
    pointer-events: auto;
  }
  .on-paper {
    display: none;
  }
  .gap td,
  .space {
    padding: 0;
    border: 0;
  }
  .gap tr:hover {
    background: none;
  }

  .toolbar {
    gap: 6px;
    margin-bottom: 0.6em;
    font-size: var(--chartbook-table-font-size, max(12px, 0.875em));
  }
  .toolbar .tools {
    margin-inline-start: auto;
  }
  [type='search'] {
    flex: 1 1 9em;
    max-width: 18em;
  }
  .choice {
    position: relative;
    width: 2.6em;
    min-width: 2.6em;
    padding: 0;
  }
  .choice label {
    display: grid;
    position: absolute;
    inset: 0;
    place-content: center;
    max-height: 2.2em;
    cursor: pointer;
  }
  th.choice label {
    top: auto;
    height: 2.2em;
  }
  .choice :focus-visible {
    outline-offset: 2px;
  }


  tfoot td {
    border-top: 1px solid var(--_edge);
    border-bottom: 0;
  }

  @media print {
    th[data-widest]::after {
      display: none;
    }
    [part='cell']:not(.formatted) {
      max-width: none;
      overflow-wrap: break-word;
    }
    .gap,
    .whole {
      display: none;
    }
    .on-paper {
      display: inline;
    }
    /* At the foot of each sheet, it would pass for the total of that sheet. */
    tfoot {
      display: table-row-group;
    }
    [part='cell'] {
      outline: none !important;
    }
  }
`;
