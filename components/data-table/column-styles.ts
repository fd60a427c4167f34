import { css } from 'lit';

/** Pinned and adjustable columns, marks in cells, and the headings of groups. */
export const columnStyles = css`
  .pinned {
    position: sticky;
    z-index: 1;
    inset-inline-start: var(--_pin);
    background-color: var(--_background);
  }
  thead > :first-child,
  tfoot {
    z-index: 2;
  }
  tbody tr:hover > .pinned,
  tr[part='group'] > * {
    background-image: linear-gradient(var(--_tint) 0 0);
  }
  tr[part~='selected'] > .pinned {
    background-image: linear-gradient(color-mix(in srgb, var(--_accent) 12%, transparent) 0 0);
  }
  .pinned[part='cell'][aria-selected] {
    background: color-mix(in srgb, var(--_accent) 20%, var(--_background));
  }
  .last-pinned {
    border-inline-end: 1px solid var(--_rule);
  }

  .sized :is(td, th) {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .sized .name-of-column {
    min-width: 0 !important;
    overflow-wrap: anywhere;
  }
  [part='header']:not(.pinned) {
    position: relative;
  }
  .edge {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 24px;
    background: linear-gradient(var(--_edge) 0 0) right / 1px 60% no-repeat;
    cursor: col-resize;
    touch-action: none;
  }
  .edge:dir(rtl) {
    background-position: left;
  }
  .edge:hover {
    background-size: 3px 100%;
  }
  .adjustable [part='header'] {
    padding-inline-end: 24px;
  }
  .adjustable .sort,
  .adjustable th[data-widest]::after {
    padding-inline-end: 0;
  }
  .adjustable .number:is([part='cell'], .total):dir(ltr) {
    padding-right: 24px;
  }
  [data-drop='before'] {
    box-shadow: inset 3px 0 var(--_accent);
  }
  [data-drop='after'] {
    box-shadow: inset -3px 0 var(--_accent);
  }
  .columns .item {
    display: flex;
    gap: 3px;
    align-items: center;
    margin-bottom: 3px;
  }
  .columns label {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .page-size select {
    min-height: 28px;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_background);
    color: inherit;
    font: inherit;
  }

  .marked:not(.pinned) {
    position: relative;
    z-index: 0;
  }
  .behind {
    position: absolute;
    z-index: -1;
    inset: 0;
    print-color-adjust: exact;
  }
  .track {
    inset: 0.4em 0.3em auto;
    height: 1.35em;
  }
  [part='bar'],
  [part='heat'] {
    background: color-mix(in srgb, var(--_side, var(--_accent)) var(--_heat, 30%), transparent);
  }
  [part='bar'] {
    position: absolute;
    inset-block: 0;
  }
  .below {
    --_side: var(--_error);
  }
  [part='link'] {
    color: var(--_accent);
  }
  [part='sparkline'] {
    float: left;
    width: 5.7em;
    height: 1.35em;
    overflow: visible;
    fill: none;
    stroke: var(--_accent);
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part='sparkline'] .end {
    stroke-width: 4;
  }
  th.marked[data-widest]::after {
    min-width: 5em;
  }
  th.spark[data-widest]::after {
    padding-inline-start: 7em;
  }

  tr[part='group'] {
    font-weight: 650;
  }
  /* Room for a group's name and count, and perhaps a total, where the heading has only the first column. */
  [part='header'][data-column='0'] {
    min-width: var(--_label, auto);
  }
  tr[part='group'] > .label {
    max-width: 0;
    padding: 0;
  }
  .fold {
    display: flex;
    position: sticky;
    inset-inline-start: 0;
    gap: 0 0.4em;
    align-items: center;
    max-width: 100%;
    overflow: hidden;
    padding: var(--chartbook-cell-padding, 0.4em 0.6em);
    padding-inline-start: calc(0.2em + var(--_depth) * 1.1em);
    border: 0;
    white-space: nowrap;
  }
  /* Only a virtual table needs its rows to be of one height. */
  .scroller:not(.virtual) .fold {
    flex-wrap: wrap;
    white-space: normal;
    text-align: start;
  }
  .scroller:not(.virtual) .figures {
    padding-inline-start: 0.4em;
  }
  .fold .icon {
    flex: none;
  }
  .fold:dir(rtl) .icon {
    scale: -1 1;
  }
  .fold bdi {
    flex: none;
    max-width: calc(100% - 1.5em);
  }
  .size {
    unicode-bidi: plaintext;
  }
  .figures,
  .fold bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .size,
  .method {
    color: var(--_muted);
    font-weight: normal;
  }
  .total {
    white-space: nowrap;
  }
  @media (forced-colors: active) {
    [part='bar'] {
      border-bottom: 2px solid CanvasText;
    }
  }
  @media print {
    .edge {
      display: none;
    }
    .pinned,
    .fold {
      position: static;
    }
    .pinned.marked {
      position: relative;
      inset: 0;
    }
  }
`;
