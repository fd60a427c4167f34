import { warning, type Notice } from '../messages/notice.js';
import type { Analysis, Request } from './analysis.js';
import { anova } from './anova.js';
import { correlation } from './correlation.js';
import { crosstab } from './crosstab.js';
import { describe } from './describe.js';
import { frequencies } from './frequencies.js';
import { logistic } from './logistic.js';
import { pca } from './pca.js';
import { rankTest } from './rank-test.js';
import { regression } from './regression.js';
import { tTest } from './t-test.js';

export const ANALYSES = {
  describe,
  frequencies,
  correlation,
  crosstab,
  't-test': tTest,
  'rank-test': rankTest,
  anova,
  regression,
  logistic,
  pca,
} satisfies Record<string, (request: Request) => Analysis>;

export type AnalysisName = keyof typeof ANALYSES;

/** The options that only some analyses have. */
const OWNERS = {
  paired: ['t-test', 'rank-test'],
  mu: ['t-test', 'rank-test'],
  method: ['correlation'],
  exact: ['crosstab'],
};

export function unusedOptions(name: AnalysisName, request: Request): Notice[] {
  return Object.entries(OWNERS)
    .filter(([option, owners]) => (request[option as keyof typeof OWNERS] ?? false) !== false && !owners.includes(name))
    .map(([option, owners]) => warning('no-effect.analysis', { option, analyses: owners.join(' or ') }));
}
