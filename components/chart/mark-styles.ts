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
    --_context: var(--chartbook-context-color, light-dark(#949494, #757575));
    /* The stops of each ramp are evenly spaced in lightness, and the ones nearest the background have 3:1 too. */
    --_ramp-low: light-dark(#3aa392, #47649f);
    --_ramp-middle: light-dark(#1661a3, #3aabb4);
    --_ramp-high: light-dark(#321b70, #e4ed9b);
    /* Only areas that touch each other go on to these. */
    --_ramp-faint: light-dark(#b4e0b8, #343357);
    --_ramp-plain: light-dark(#ddd6c8, #4a4740);
    --_ramp-cold: light-dark(#0b3c9c, #9fd4ff);
    --_ramp-cool: light-dark(#206cbc, #4c9be0);
    --_ramp-neutral: light-dark(#949494, #696969);
    --_ramp-warm: light-dark(#c13b28, #e8704e);
    --_ramp-hot: light-dark(#8a0518, #ffbc96);
  }
  text {
    fill: currentColor;
    dominant-baseline: central;
    text-transform: none;
    white-space: pre;
  }
  .tick-label,
  .axis-title,
  .key-label {
    fill: var(--_muted);
  }
  /* A stroke makes it bolder without making it wider than it was measured. */
  .tick-label.strong {
    fill: currentColor;
    stroke: currentColor;
    stroke-width: 0.5px;
  }
  .panel-title {
    font-weight: 700;
  }
  .rule-label,
  .point-label,
  .series-label,
  .annotation,
  .value-label {
    stroke: var(--_background);
    stroke-width: 3px;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  .value-label.inside,
  .point-label.inside {
    /* Black or white, whichever stands out more from the bar. */
    fill: lch(from currentColor clamp(0, (49.5 - l) * 1000, 100) 0 0);
    stroke: currentColor;
    stroke-width: 5px;
  }
  .point-label.inside {
    stroke: none;
  }
  .value-label.inside.missing {
    fill: CanvasText;
    stroke: none;
  }
  .value-label.inside.pale {
    fill: CanvasText;
    stroke: var(--_pale);
  }
  /* A series' colour, made dark or light enough to read. */
  .series-label,
  .tinted {
    fill: light-dark(lch(from currentColor min(l, 46) c h), lch(from currentColor max(l, 60) c h));
  }
  .annotation.inside {
    fill: var(--_background);
    stroke: none;
    font-weight: 700;
  }
  .annotation-range {
    fill: currentColor;
    fill-opacity: 0.1;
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
  .panel,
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
  .spot,
  .key-swatch,
  .annotation-marker {
    fill: currentColor;
  }
  .slice,
  .cell,
  .region {
    fill: currentColor;
  }
  .slice,
  .region {
    stroke: var(--_background);
    stroke-width: 1.5px;
    stroke-linejoin: round;
  }
  .region {
    fill-rule: evenodd;
    stroke-width: 0.5px;
  }
  .slice.missing,
  .cell.missing {
    fill: none;
    stroke: var(--_edge);
    stroke-width: 0.5px;
  }
  /* Land with no data has no colour of the ramp, and no grey, which is the middle of a diverging one. */
  .region.missing {
    fill: color-mix(in srgb, currentColor 7%, transparent);
    stroke: color-mix(in srgb, currentColor 70%, transparent);
  }
  :is(.cell, .region).muted {
    fill-opacity: 0.4;
  }
  svg.clipped {
    overflow: hidden;
  }
  .outline {
    fill: none;
    stroke: CanvasText;
    stroke-width: 0.75px;
    stroke-linejoin: round;
  }
  .total {
    font-weight: 700;
  }
  .link {
    fill: none;
    stroke: currentColor;
    stroke-width: 2px;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .link.strong {
    stroke-width: 10px;
    stroke-opacity: 0.5;
  }
  .hollow {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25px;
  }
  .key-swatch.hollow {
    stroke: var(--_edge);
  }
  /* The second time round the palette. Its outline keeps the contrast that its fill lacks. */
  .pale {
    --_pale: color-mix(in srgb, currentColor 40%, var(--_background));
  }
  :is(.bar, .area, .point, .slice).pale {
    fill: var(--_pale);
  }
  .bar.pale {
    stroke: currentColor;
    stroke-width: 0.75px;
  }
  /* A sum or a count over only a part of its period. */
  :is(.bar, .area, .point, .cell).partial {
    fill: color-mix(in srgb, currentColor 30%, var(--_background));
  }
  :is(.bar, .point).partial {
    stroke: currentColor;
    stroke-width: 1px;
  }
  .bar.partial {
    stroke-dasharray: 3 2;
  }
  /* Blurred edges would show as pale seams between shapes that touch. */
  rect.dense,
  .cell.dense,
  .bar.dense {
    shape-rendering: crispEdges;
  }
  .bar.crowded {
    stroke: var(--_background);
    stroke-width: 2px;
    paint-order: stroke;
  }
  .cut {
    fill: none;
    stroke: var(--_background);
    stroke-width: 2.5px;
  }
  .target {
    fill: none;
    stroke: currentColor;
    stroke-width: 2.5px;
  }
  .leader:not([data-series]) {
    stroke: var(--_muted);
  }
  /* Text keeps its contrast. */
  [data-faded]:not(text) {
    opacity: 0.3;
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
  .drawing .line.muted {
    stroke-width: 1px;
  }
  @media (prefers-contrast: no-preference) {
    .drawing .line.crowded {
      stroke-opacity: 0.45;
    }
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
    stroke: color-mix(in srgb, currentColor 65%, CanvasText);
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
  .trend.muted {
    stroke: currentColor;
    stroke-width: 1.25px;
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
  .point.over {
    stroke: var(--_background);
    stroke-width: 2.5px;
    paint-order: stroke;
  }
  :is(.bar, .box, .point, .area).missing {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.25px;
  }
  .line.missing {
    stroke-dasharray: 1 4;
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
  .ring.behind,
  :focus-visible .ring.behind {
    stroke: var(--_background);
    stroke-width: 4.5px;
  }
  .ring {
    stroke-linejoin: round;
  }
  .selection {
    fill: var(--_accent);
    fill-opacity: 0.12;
    stroke: var(--_accent);
  }

  /* Browsers leave SVG paint alone under forced colours. Dashes, symbols and patterns then tell series apart. */
  @media (forced-colors: active) {
    svg,
    svg *:not(.ramp),
    .theme i {
      color: CanvasText !important;
    }
    svg .muted:not(text) {
      color: GrayText !important;
    }
    /* The colours of a ramp are its values. */
    .ramp {
      forced-color-adjust: none;
    }
    svg {
      --_muted: CanvasText;
      --_edge: CanvasText;
      --_rule: color-mix(in srgb, GrayText 50%, Canvas);
      --_background: Canvas;
      --_accent: Highlight;
    }
    .series-label,
    .tinted {
      fill: CanvasText;
    }
    :is(.value-label, .point-label).inside:not(.ramp, .missing) {
      fill: Canvas;
    }
    .hatch {
      stroke-opacity: 1;
    }
    .area {
      fill-opacity: 0.35;
    }
    .ring {
      stroke: Highlight;
    }
  }
`;
