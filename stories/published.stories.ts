import { PUBLISHED } from './published.js';

export default { title: 'Gallery/Published charts' };

export const HighlightedLine = () => PUBLISHED.highlightedLine;
export const Panels = () => PUBLISHED.panels;
export const Bubbles = () => PUBLISHED.bubbles;
export const BarsUnderLine = () => PUBLISHED.barsUnderLine;
export const Forecast = () => PUBLISHED.forecast;
export const ColoredBars = () => PUBLISHED.coloredBars;
