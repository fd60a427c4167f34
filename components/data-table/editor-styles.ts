import { css } from 'lit';

/** The grid of an editable table, and its editor. */
export const editorStyles = css`
  [role='grid'] [part='cell'] {
    cursor: cell;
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
  .refusal {
    margin-top: 0.4em;
    color: var(--_error);
    font-size: var(--chartbook-table-font-size, max(12px, 0.875em));
    overflow-wrap: anywhere;
  }
`;
