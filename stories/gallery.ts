import { CHART_TYPES } from '../examples/chart-types.js';
import { HARD_CASES } from './hard-cases.js';
import { PUBLISHED } from './published.js';
import { SHAPED } from './shaped.js';

const TYPES = Object.entries(CHART_TYPES).flatMap(([name, { markup }]) =>
  name === 'table' ? [] : [[`the type ${name}`, markup]],
);

/** The markup of every chart in the gallery, by its name. */
export const GALLERY: Record<string, string> = { ...HARD_CASES, ...PUBLISHED, ...SHAPED, ...Object.fromEntries(TYPES) };
