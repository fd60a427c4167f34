import { css } from 'lit';

/** The grid of an editable table, and its editor. */
export const editorStyles = css`
  [role='grid'] [part='cell'] {
    cursor: cell;
    touch-action: manipulation;
  }
  [role='grid'] [part='cell']:not(.editing) {
    -webkit-user-select: none;
    user-select: none;
  }
  [role='grid'] [part='cell'][contenteditable] {
    -webkit-user-select: text;
    user-select: text;
  }
  [contenteditable]:not(.editing) {
    caret-color: transparent;
  }
  [contenteditable]:not(.editing)::selection {
    background: none;
  }
  /* The dot says that a drag from here selects, where any other scrolls. */
  .touched [part='cell']:focus {
    background-image: radial-gradient(circle at 100% 100%, var(--_accent) 10px, transparent 11px);
    touch-action: none;
  }
  .touched [part='cell'] {
    scroll-margin-bottom: 3.5em;
  }
  /* It comes late, or the second tap of a double one could land on it. */
  .touch {
    position: sticky;
    z-index: 3;
    bottom: 0;
    justify-content: center;
    padding-block: 6px;
    border-top: 1px solid var(--_rule);
    background: var(--_background);
    font-size: var(--chartbook-table-font-size, max(12px, 0.875em));
    animation: unseen 0.4s;
  }
  :host(:not(:focus-within)) .touch {
    visibility: hidden;
  }
  .touch .button {
    min-width: 44px;
    min-height: 40px;
  }
  @keyframes unseen {
    from,
    to {
      visibility: hidden;
    }
  }
  [role='grid'] [aria-readonly] {
    cursor: default;
  }
  [part='cell'][aria-selected] {
    background: color-mix(in srgb, var(--_accent) 20%, transparent);
  }
  @media (forced-colors: active) {
    [part='cell'][aria-selected] {
      outline: 1px dotted Highlight;
      outline-offset: -1px;
    }
  }
  [role='grid'] [part='cell']:focus {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  /* While focus is on the buttons, this shows which row "Delete row" means. */
  :host(:focus-within) .current [tabindex='0'][part='cell']:not(:focus) {
    outline: 1px dashed var(--_edge);
    outline-offset: -2px;
  }
  .editing {
    position: relative;
  }
  .editor {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: var(--chartbook-cell-padding, 0.4em 0.6em);
    border: 0;
    border-radius: 0;
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
    background: var(--_background);
    text-align: inherit;
    resize: none;
  }
  .editor[aria-invalid] {
    outline-color: var(--_error);
  }
  .refusal,
  .lost {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 0.8em;
    align-items: center;
    justify-content: space-between;
    padding: 0.5em 0.7em;
    border: 1px solid var(--_error);
    border-radius: var(--_radius);
    font-size: var(--chartbook-table-font-size, max(12px, 0.875em));
    overflow-wrap: anywhere;
  }
  .refusal {
    position: absolute;
    inset: 0 auto auto 0;
    box-sizing: border-box;
    width: max-content;
    max-width: min(24em, (100vw - 8px) / var(--_zoom, 1));
    margin: 0;
    background: var(--_background);
    color: inherit;
  }
  #refusal {
    color: var(--_error);
  }
  .lost {
    margin-bottom: 0.6em;
    border-color: var(--_warning);
  }
  [part='filter'][aria-invalid] {
    border-color: var(--_error);
    text-decoration: underline wavy var(--_error);
  }
`;
