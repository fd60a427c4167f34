import { css } from 'lit';

/** How each role in a scene looks. A shape of a series has that series' colour as its `color`. */
export const markStyles = css`
  /* Each has 3:1 against its background, and they stay apart under the three kinds of colour blindness. */
  :host {
    --_color-1: var(--chartbook-color-1, light-dark(#2e6bc5, #59a2fa));
    --_color-2: var(--chartbook-color-2, light-dark(#d9730d, #f4a03c));
    --_color-3: var(--chartbook-color-3, light-dark(#006a4e, #57d5a7));
    --_color-4: var(--chartbook-color-4, light-dark(#990030, #ee6a6a));
    --_color-5: var(--chartbook-color-5, light-dark(#522a84, #9065bf));
    --_color-6: var(--chartbook-color-6, light-dark(#019bc5, #aae7ff));
    --_color-7: var(--chartbook-color-7, light-dark(#745802, #e6dc8a));
    --_color-8: var(--chartbook-color-8, light-dark(#b04c8b, #d38fbc));
  }
  text {
    fill: currentColor;
    dominant-baseline: central;
    text-transform: none;
    white-space: pre;
  }
  .tick-label,
  .axis-title {
    fill: var(--_muted);
  }
  .rule-label,
  .point-label,
  .value-label {
    stroke: var(--_background);
    stroke-width: 3px;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  .value-label.inside {
    /* Black or white, whichever stands out more from the bar. */
    fill: lch(from currentColor clamp(0, (49.5 - l) * 1000, 100) 0 0);
    stroke: currentColor;
    stroke-width: 5px;
  }
  .series-label {
    fill: color-mix(in srgb, currentColor 78%, CanvasText);
  }

  .gridline {
    stroke: var(--_rule);
  }
  .baseline,
  .tick,
  .crosshair {
    stroke: var(--_edge);
  }
  .rule {
    stroke: currentColor;
    stroke-dasharray: 4 3;
  }
  .gridline,
  .baseline,
  .tick,
  .rule,
  .line,
  .leader,
  .hatch,
  .ring {
    fill: none;
  }
  .bar,
  .area,
  .point,
  .spot {
    fill: currentColor;
  }
  .line,
  .leader,
  .point {
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .line {
    stroke-width: var(--chartbook-line-width, 2px);
  }
  .line.dense {
    stroke-width: var(--chartbook-line-width, 1.25px);
  }
  .trend,
  .error-bar,
  .whisker,
  .median {
    fill: none;
    stroke: color-mix(in srgb, currentColor 55%, CanvasText);
    stroke-width: 1.5px;
  }
  .trend {
    stroke: color-mix(in srgb, currentColor 45%, CanvasText);
    stroke-width: 2.25px;
    stroke-linejoin: round;
  }
  /* Sets a stroke off from the bars or points that it crosses. */
  .halo {
    fill: none;
    stroke: var(--_background);
    stroke-width: 4px;
    stroke-linejoin: round;
  }
  .trend.over {
    stroke-dasharray: 6 3;
  }
  .error-bar {
    stroke: CanvasText;
  }
  .median {
    stroke-width: 3px;
  }
  .band {
    fill: currentColor;
    fill-opacity: 0.2;
  }
  .box {
    fill: currentColor;
    fill-opacity: 0.35;
    stroke: currentColor;
    stroke-width: 1.5px;
  }
  .swatch .line {
    stroke-width: 2.5px;
  }
  .point {
    stroke-width: 0.75px;
  }
  .hatch {
    stroke: var(--_background);
    stroke-opacity: 0.4;
    stroke-linecap: round;
  }
  .hatch.dotted {
    stroke-width: 2px;
  }
  .ring {
    stroke: currentColor;
    stroke-width: 1.5px;
  }
  :focus-visible .ring {
    stroke-width: 2.5px;
  }
  .selection {
    fill: var(--_accent);
    fill-opacity: 0.12;
    stroke: var(--_accent);
  }

  /* Browsers leave SVG paint alone under forced colours. Dashes, symbols and patterns then tell series apart. */
  @media (forced-colors: active) {
    svg,
    svg *,
    .theme i {
      color: CanvasText !important;
    }
    svg {
      --_muted: CanvasText;
      --_edge: CanvasText;
      --_rule: color-mix(in srgb, GrayText 50%, Canvas);
      --_background: Canvas;
      --_accent: Highlight;
    }
    .line:not([stroke-dasharray]) {
      stroke-dasharray: var(--_dash);
    }
    .series-label {
      fill: CanvasText;
    }
    .value-label.inside {
      fill: Canvas;
    }
    .hatch {
      stroke-opacity: 1;
    }
    .area {
      fill-opacity: 0.2;
    }
    .ring {
      stroke: Highlight;
    }
  }
`;
