import { css } from 'lit';

export const csvDataStyles = css`
  .picker {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.4em 0.7em;
    margin-bottom: 1.25em;
    padding: 1.4em 1em;
    border: 1.5px dashed var(--_edge);
    border-radius: calc(2 * var(--_radius));
    text-align: center;
  }
  .picker.over,
  .picker:focus {
    border-color: var(--_accent);
    background: var(--_tint);
  }
  .picker .button {
    position: relative;
    padding: 0.4em 0.9em;
    font-weight: 600;
  }
  .button:has(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  .hint {
    color: var(--_muted);
  }
  .outcome {
    flex-basis: 100%;
    overflow-wrap: anywhere;
  }
  .outcome:empty {
    display: none;
  }
`;
