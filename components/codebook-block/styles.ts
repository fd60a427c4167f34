import { css } from 'lit';

export const codebookStyles = css`
  :host {
    --_mono: var(--chartbook-code-font, ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace);
  }
  .footer:not(:has(*)),
  .output:empty {
    display: none;
  }
  .frame {
    border: 1px solid var(--_rule);
    border-radius: var(--_radius);
  }
  .frame + .state {
    margin-top: 0.5em;
  }
  .source {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    background: color-mix(in srgb, currentColor 4%, transparent);
    direction: ltr;
  }
  /* The text area lies exactly over the coloured text, and is itself unseen but for its caret. */
  pre,
  textarea {
    grid-area: 1 / 1;
    margin: 0;
    padding: 0.7em 0.8em 0.7em 3em;
    border: 0;
    font: var(--_small) / 1.55 var(--_mono);
    font-variant-ligatures: none;
    letter-spacing: inherit;
    word-spacing: inherit;
    text-align: left;
    overflow-wrap: anywhere;
    tab-size: 2;
    white-space: pre-wrap;
  }
  textarea {
    position: relative;
    overflow: hidden;
    border-radius: var(--_radius) var(--_radius) 0 0;
    outline-offset: -2px;
    -webkit-text-fill-color: transparent;
    resize: none;
  }
  textarea::selection {
    background: color-mix(in srgb, var(--_accent) 28%, transparent);
  }
  code {
    display: block;
    font: inherit;
    counter-reset: line;
  }
  .line {
    display: block;
    position: relative;
    counter-increment: line;
  }
  .line::before {
    content: counter(line) / '';
    position: absolute;
    right: calc(100% + 0.9em);
    color: var(--_muted);
    white-space: nowrap;
  }
  .failed {
    background: color-mix(in srgb, var(--_error) 12%, transparent);
  }
  .keyword {
    color: light-dark(#8a2a9e, #d9a0f0);
  }
  .string {
    color: light-dark(#0a6640, #7fd6a4);
  }
  .constant {
    color: light-dark(#944100, #f4b36a);
  }
  .call {
    color: light-dark(#1a55ad, #8cbffc);
  }
  .comment {
    color: var(--_muted);
    font-style: italic;
  }

  .tools {
    gap: 6px;
    padding: 6px 0.8em;
    border-top: 1px solid var(--_rule);
    font-size: var(--_small);
  }
  .run {
    min-width: 5.5em;
    border-color: var(--_accent);
    color: var(--_accent);
    font-weight: 650;
  }
  /* Most runs are over before it could be pressed. */
  .stop {
    animation: unseen 0.2s;
  }
  @keyframes unseen {
    from,
    to {
      opacity: 0;
    }
  }
  .keys {
    display: none;
    margin-inline-start: auto;
    color: var(--_muted);
  }
  .source:focus-within + .tools .keys {
    display: block;
  }

  .output {
    max-height: 30em;
    padding: 0.7em 0.8em;
    overflow: auto;
    border-top: 1px solid var(--_rule);
    outline-offset: -2px;
  }
  .output:has(> :not(samp, .code-error)) {
    max-height: none;
  }
  .output > :last-child {
    margin-bottom: 0;
  }
  samp,
  .code-error {
    display: block;
    margin-bottom: 0.5em;
    font: var(--_small) / 1.55 var(--_mono);
    overflow-wrap: anywhere;
    tab-size: 2;
    unicode-bidi: plaintext;
    white-space: pre-wrap;
  }
  .code-error {
    color: var(--_error);
  }
`;
