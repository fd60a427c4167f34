import { phrase, type Phrase } from '../../messages/phrase.js';
import { max } from '../../stats/extremes.js';
import { median } from '../../stats/median.js';
import { mean, sum } from '../../stats/sum.js';
import type { Format } from '../../table/format.js';

/** What a glance tells of the series on show, taken together: their range, their middle and the fullest bin. */
export function describeBins(
  samples: readonly Float64Array[],
  counts: readonly number[],
  edges: readonly number[],
  edgeText: Format,
  centerText: Format,
): Phrase[] {
  const values = new Float64Array(sum(samples.map(({ length }) => length)));
  if (values.length === 0) return [phrase('summary.no-values')];
  let filled = 0;
  for (const sample of samples) {
    values.set(sample, filled);
    filled += sample.length;
  }

  const fullest = counts.indexOf(max(counts));
  const range = (first: number, last: number): { low: string; high: string } => ({
    low: edgeText(edges[first]),
    high: edgeText(edges[last]),
  });
  return [
    phrase('summary.histogram', {
      count: values.length,
      bins: counts.length,
      ...range(0, counts.length),
      mean: centerText(mean(values)),
      median: centerText(median(values)),
    }),
    phrase('summary.fullest', { bin: phrase('chart.bin', range(fullest, fullest + 1)), count: counts[fullest] }),
  ];
}
