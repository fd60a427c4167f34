import { css } from 'lit';

export const dataFilterStyles = css`
  :host {
    --_reserved: 32px;

    margin-block-end: 0.75em;
  }
  .titles {
    margin-bottom: 0.25em;
  }
  .heading {
    font-size: var(--chartbook-heading-size, max(12px, 0.875em));
    font-weight: 600;
  }
  .control,
  .in-force {
    font-size: max(12px, 0.875em);
  }
  [part='filter'] {
    width: 100%;
    max-width: 22em;
    height: 2.3em;
  }
  input {
    text-overflow: ellipsis;
  }
  select {
    padding-inline: 0.25em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_background);
    color: inherit;
    font: inherit;
  }
  .range {
    display: flex;
    align-items: center;
    gap: 0.4em;
    max-width: 22em;
  }
  .misfit:empty {
    margin: 0;
  }
  .in-force {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em 0.6em;
    min-height: 28px;
    outline: none;
  }
  .count {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .none {
    color: var(--_muted);
  }
  .chip {
    gap: 0.5em;
    background: var(--_tint);
    text-align: start;
    overflow-wrap: anywhere;
  }
  progress {
    display: none;
  }
  .state {
    min-height: 0;
    padding: 0.4em 0.7em;
  }
`;
