import { css } from 'lit';

/** Inputs, and lists of values to choose from. */
export const fieldStyles = css`
  input,
  textarea,
  .choose {
    min-width: 0;
    min-height: 28px;
    margin: 0;
    padding: 2px 0.45em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
  }
  ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  [type='checkbox'] {
    flex: none;
    width: 1.15em;
    min-height: 0;
    height: 1.15em;
    accent-color: var(--_accent);
  }
  .misfit {
    margin: 2px 0;
    color: var(--_error);
    overflow-wrap: anywhere;
  }
  .choose span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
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
  .choices > input {
    width: 100%;
    margin-bottom: 3px;
  }
  .choices > p {
    margin: 0.4em;
    color: var(--_muted);
  }
`;
