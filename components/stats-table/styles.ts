import { css } from 'lit';

export const statsTableStyles = css`
  .finding {
    overflow-wrap: anywhere;
  }
  .scroller {
    flex: none;
    margin-top: 0.8em;
  }
  caption {
    padding-bottom: 0.2em;
    color: var(--_muted);
    text-align: start;
  }
  thead th {
    padding: var(--chartbook-cell-padding, 0.4em 0.6em);
  }
  tbody th {
    min-width: 7em;
  }
  tr > :first-child {
    padding-inline-start: 0;
  }
  tr > :last-child {
    padding-inline-end: 0;
  }
  .notes {
    flex: 1 1 14em;
  }
  [part='remark'] {
    color: var(--_muted);
  }
`;
