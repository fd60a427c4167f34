import { css } from 'lit';

/** What every element shares. Names that start with `--_` are private; they give the public properties their defaults. */
export const baseStyles = css`
  :host {
    --_muted: var(--chartbook-muted-color, color-mix(in srgb, currentColor 75%, transparent));
    --_rule: var(--chartbook-grid-color, color-mix(in srgb, currentColor 13%, transparent));
    --_edge: var(--chartbook-axis-color, color-mix(in srgb, currentColor 55%, transparent));
    --_tint: color-mix(in srgb, currentColor 6%, transparent);
    --_background: var(--chartbook-background, Canvas);
    --_accent: var(--chartbook-accent-color, light-dark(#1f5bb5, #7db6fc));
    --_error: var(--chartbook-error-color, light-dark(#b3192e, #ff8f8f));
    --_warning: var(--chartbook-warning-color, light-dark(#8a5300, #f4b860));
    --_radius: var(--chartbook-radius, 4px);
    --_small: var(--chartbook-font-size, max(12px, 0.8125em));

    display: flex;
    flex-direction: column;
    position: relative;
    box-sizing: border-box;
    min-width: 0;
    max-width: 100%;
    margin-block-end: 1.25em;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  p,
  figure {
    margin: 0;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  button,
  input,
  textarea,
  .button {
    background: none;
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
    word-spacing: inherit;
  }
  button,
  .button {
    cursor: pointer;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: -1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .heading,
  .description,
  .note,
  .state,
  .warnings {
    overflow-wrap: anywhere;
  }
  .heading {
    font-size: var(--chartbook-heading-size, 1.125em);
    font-weight: 700;
    line-height: 1.3;
  }
  .heading ::slotted(*) {
    margin: 0;
    font: inherit;
  }
  .description {
    margin-top: 0.2em;
    color: var(--_muted);
    font-size: max(12px, 0.9375em);
  }
  .description ::slotted(*),
  .note ::slotted(*) {
    margin: 0;
  }
  .titles {
    margin-bottom: 0.6em;
  }
  .footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2em 1em;
    margin-top: 0.4em;
    font-size: var(--_small);
  }
  .note {
    flex: 1 1 12em;
    color: var(--_muted);
  }
  .retry {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em 0.8em;
    margin-top: 0.4em;
    font-size: var(--_small);
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
  }
  .footer > .tools {
    margin-inline-start: auto;
  }

  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.3em;
    min-width: 28px;
    min-height: 28px;
    padding: 2px 0.6em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
  }
  .button[title][aria-label] {
    padding: 2px;
  }
  .button.quiet {
    padding-inline: 0.4em;
    border-color: transparent;
    color: var(--_muted);
  }
  .button:hover {
    background: var(--_tint);
    color: inherit;
  }
  .button[aria-disabled] {
    background: none;
    opacity: 0.4;
    cursor: default;
  }
  .icon {
    flex: none;
    width: 1.2em;
    height: 1.2em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .state {
    display: grid;
    flex: 1 1 auto;
    place-content: center;
    min-height: 6em;
    padding: 1em;
    border-radius: var(--_radius);
    background: var(--_tint);
    color: var(--_muted);
    font-size: max(12px, 0.9375em);
    text-align: center;
  }
  .state.error {
    gap: 0.25em;
    justify-content: start;
    min-height: 0;
    border-inline-start: 4px solid var(--_error);
    background: color-mix(in srgb, var(--_error) 7%, transparent);
    color: inherit;
    text-align: start;
  }
  .state.error strong {
    color: var(--_error);
  }
  .reserved {
    flex: 1 1 auto;
    min-height: 0;
    border-radius: var(--_radius);
    background: var(--_tint);
    animation: appear 0.2s 0.2s both;
  }
  /* Padding, because its percentages are of the width. */
  .reserved::before {
    content: '';
    display: block;
    padding-top: var(--_reserved, 6em);
  }
  progress {
    position: absolute;
    z-index: 3;
    inset: 50% 0 auto;
    width: min(14em, 60%);
    margin: auto;
    accent-color: var(--_accent);
    animation: appear 0.2s 0.2s both;
  }
  @keyframes appear {
    from {
      visibility: hidden;
      opacity: 0;
    }
  }

  .warnings {
    margin-top: 0.3em;
    font-size: var(--_small);
  }
  .warnings summary {
    width: fit-content;
    min-height: 24px;
    padding-block: 3px;
    color: var(--_warning);
    cursor: pointer;
  }
  .warnings ul {
    display: grid;
    gap: 0.3em;
    margin: 0.2em 0 0;
    padding-inline-start: 1.2em;
  }

  @media (prefers-reduced-motion: reduce) {
    progress,
    .reserved {
      animation-duration: 0s;
    }
  }
  @media (forced-colors: active) {
    .state {
      border: 1px solid;
    }
    .button[aria-disabled] {
      color: GrayText;
      opacity: 1;
    }
  }
  @media print {
    .tools,
    .retry,
    progress {
      display: none !important;
    }
  }
`;
