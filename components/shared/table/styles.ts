import { css } from 'lit';

export const tableStyles = css`
  .scroller {
    /* On a dark page that declares no colour scheme, the text tells what must lie behind it. */
    --_background: var(--chartbook-background, light-dark(lch(from currentColor clamp(5.5, (60 - l) * 1000, 100) 0 0 / 1), Canvas));
    position: relative;
    min-height: 0;
    max-height: var(--chartbook-table-height, max(20em, 85vh));
    overflow: auto;
    font-size: var(--chartbook-table-font-size, max(12px, 0.875em));
  }
  table {
    width: 100%;
    border-collapse: separate;
    border-spacing: 0;
    color: inherit;
    font: inherit;
    font-variant-numeric: tabular-nums;
    line-height: 1.35;
  }
  th,
  td {
    padding: var(--chartbook-cell-padding, 0.4em 0.6em);
    border-bottom: 1px solid var(--_rule);
    font-weight: inherit;
    text-align: start;
    vertical-align: top;
  }
  /* Digits run left to right in every script, so they line up on the right. */
  .number {
    text-align: right;
  }
  tbody :is(.number, .date),
  tfoot td {
    white-space: nowrap;
  }
  /* Each cell has the direction of its own text, and the alignment of the table's. */
  :is(tbody, tfoot) :is(td, th) {
    unicode-bidi: plaintext;
  }
  :is(td, th):dir(rtl) {
    text-align: right;
  }
  :is(td, th):dir(ltr):where(:not(.number)) {
    text-align: left;
  }
  .odd {
    font-style: italic;
  }
  tbody tr:hover {
    background: var(--_tint);
  }

  thead > :first-child,
  tfoot {
    position: sticky;
    z-index: 1;
    background: var(--_background);
    font-weight: 650;
  }
  thead > :first-child {
    top: 0;
  }
  tfoot {
    bottom: 0;
  }
  thead th {
    padding: 0;
    border-bottom-color: var(--_edge);
    vertical-align: bottom;
  }
  .sort {
    display: flex;
    align-items: end;
    gap: 0.15em;
    width: 100%;
    min-height: 28px;
    padding: var(--chartbook-cell-padding, 0.4em 0.6em);
    border: 0;
    text-align: inherit;
  }
  .name-of-column {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
  }
  .number:dir(ltr) .sort {
    flex-direction: row-reverse;
  }
  .sort:hover {
    background: var(--_tint);
  }
  .scroller :focus-visible {
    outline-offset: -2px;
  }
  .arrow {
    display: flex;
    flex: none;
    position: relative;
    padding-bottom: 0.1em;
    color: var(--_accent);
  }
  .arrow[data-place]::after {
    content: attr(data-place);
    position: absolute;
    top: -0.5em;
    inset-inline-end: -0.25em;
    font-size: 12px;
  }
  .unsorted .arrow {
    color: var(--_edge);
  }
  .pager:dir(rtl) .icon {
    scale: -1 1;
  }
  .count {
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    unicode-bidi: plaintext;
  }

  @media print {
    .scroller {
      max-height: none !important;
      overflow: visible;
    }
    thead > :first-child,
    tfoot {
      position: static;
    }
    .name-of-column {
      display: block;
    }
    tr {
      break-inside: avoid;
    }
    .unsorted .arrow {
      visibility: hidden;
    }
  }
`;
