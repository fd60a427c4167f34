import { css } from 'lit';
import { markStyles } from './mark-styles.js';

const layoutStyles = css`
  :host {
    /* The drawing's usual height, and its footer. */
    --_reserved: calc(var(--chartbook-height, clamp(19 * var(--_small), 50%, 30 * var(--_small))) + 2.1em);
    break-inside: avoid;
  }
  figure {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  /* Asks for a fair width in a flex row or a float, yet lets the chart shrink to any width. */
  figure::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 60em);
  }
  figure > .footer {
    align-items: start;
  }
  .notes:has(*) {
    flex: 1 1 24em;
    padding-top: 0.4em;
  }
  .dark {
    color-scheme: dark;
  }
  .body {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    position: relative;
    min-height: 0;
  }
  .plot {
    flex: 1 1 auto;
    position: relative;
    height: var(--chartbook-height, var(--_natural, 24em));
    min-height: var(--_least, 6em);
    font-size: var(--_small);
    font-variant-numeric: tabular-nums;
  }
  .drawing,
  .surface,
  .overlay,
  canvas {
    position: absolute;
    top: 0;
    left: 0;
    max-width: 100%;
    direction: ltr;
  }
  .surface,
  .overlay {
    width: 100%;
    height: 100%;
  }
  .surface {
    border-radius: var(--_radius);
    outline-offset: 0;
    touch-action: pan-y pinch-zoom;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .zoomable {
    cursor: crosshair;
  }
  .surface.brushable {
    cursor: pointer;
  }
  .surface.brushable.ranged {
    cursor: crosshair;
  }
  .veil,
  .brushed {
    position: absolute;
    pointer-events: none;
  }
  .veil {
    background: color-mix(in srgb, var(--_background) 55%, transparent);
    -webkit-backdrop-filter: grayscale(1);
    backdrop-filter: grayscale(1);
  }
  .brushed {
    outline: 1px solid var(--_accent);
  }
  .overlay {
    overflow: visible;
    pointer-events: none;
  }
  .probe {
    position: absolute;
    visibility: hidden;
    line-height: normal;
    transition: color 1ms;
    white-space: nowrap;
  }
  .probe::before {
    content: attr(data-text);
  }
  .theme i {
    transition: color 1ms;
  }
  /* Orca's browse mode passes over what is positioned on top of the line before. */
  #summary {
    position: static;
    flex: none;
    margin: 0 0 -1px;
  }
  .keys {
    display: none;
    position: absolute;
    z-index: 2;
    top: calc(100% + 4px);
    inset-inline-start: 0;
    padding: 0.25em 0.6em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    background: var(--_background);
    line-height: 1.3;
    pointer-events: none;
  }
  .surface:focus-visible + .keys {
    display: block;
  }
  .remark,
  .footnote,
  .finding {
    overflow-wrap: anywhere;
  }
  .failure {
    color: var(--_error);
    font-size: var(--_small);
  }
  .remark {
    color: var(--_muted);
  }
  .footnotes {
    margin: 0 0 0.3em;
    padding: 0;
    list-style: none;
  }
  .footnote {
    padding-inline-start: 1.4em;
    text-indent: -1.4em;
  }
  .footnote b {
    display: inline-block;
    min-width: 1.1em;
    text-indent: 0;
  }
  .finding {
    margin-bottom: 0.4em;
    font-size: var(--_small);
  }
  .values {
    --chartbook-table-height: 24em;
    contain: inline-size;
    margin-top: 0.4em;
  }

  .chooser,
  .menu {
    display: flex;
    align-items: center;
    gap: 0.3em 0.6em;
    min-width: 0;
    max-width: 100%;
  }
  .chooser {
    flex-wrap: wrap;
    margin-bottom: 0.6em;
    font-size: var(--_small);
  }
  .menu bdi,
  .unknown {
    color: var(--_muted);
  }
  .menu bdi {
    flex: none;
  }
  .chooser :is(select, input) {
    min-width: 0;
    min-height: 28px;
    padding: 2px 0.45em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    font: inherit;
  }
  .chooser select {
    max-width: 26em;
    background: var(--_background);
    color: inherit;
    text-overflow: ellipsis;
  }
  .chooser input {
    flex: 0 1 12em;
  }
  @media print {
    .chooser {
      display: none;
    }
  }
  .bar-above {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.3em 1em;
    margin-bottom: 0.5em;
    font-size: var(--_small);
  }
  .bar-above.empty {
    margin: 0;
  }
  .zoom {
    margin-inline-start: auto;
    direction: ltr;
  }
  .footer .zoom [aria-disabled]:not(:focus) {
    display: none;
  }
  .legend {
    display: flex;
    flex: 1 1 14em;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.1em;
    min-width: 0;
  }
  .entry {
    display: inline-flex;
    align-items: center;
    gap: 0.45em;
    min-width: 24px;
    min-height: 24px;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    text-align: start;
    overflow-wrap: anywhere;
  }
  /* Lies over a name in the drawing. It shows its own text only while the series is off. */
  .name {
    position: absolute;
    z-index: 1;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    outline-offset: 1px;
    font-variant-numeric: tabular-nums;
    line-height: 1.2;
    text-align: left;
  }
  button.entry:hover {
    text-decoration: underline;
  }
  [aria-pressed='false'] {
    color: var(--_muted);
    text-decoration: line-through;
  }
  [aria-pressed='false'] .swatch {
    opacity: 0.3;
  }
  .swatch {
    display: block;
    flex: none;
    border-radius: 2px;
    direction: ltr;
  }

  .tooltip {
    inset: 0 auto auto 0;
    width: max-content;
    max-width: min(24em, (100vw - 8px) / var(--_zoom, 1));
    max-height: calc((100vh - 8px) / var(--_zoom, 1));
    margin: 0;
    padding: 0.5em 0.7em;
    border: 1px solid;
    border-radius: var(--_radius);
    background: var(--chartbook-tooltip-background, Canvas);
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.15);
    color: var(--chartbook-tooltip-color, CanvasText);
    font-size: var(--_small);
    font-variant-numeric: tabular-nums;
    line-height: 1.4;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .readings {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
  }
  .reading {
    display: contents;
  }
  .reading > :has(.swatch) {
    margin-inline-end: 0.45em;
  }
  .reading .value {
    justify-self: end;
    margin-inline-start: 1.2em;
  }
  .reading.current {
    font-weight: 700;
  }

  @media print {
    .theme i,
    .probe {
      transition: none;
    }
    /* Where a browser gives no chance to lay it out again for paper, the drawing is scaled to fit. */
    .drawing,
    canvas {
      height: auto !important;
    }
    .surface,
    .keys,
    .tooltip,
    .name,
    .entry[aria-pressed='false'] {
      display: none !important;
    }
  }
`;

export const chartStyles = [layoutStyles, markStyles];
