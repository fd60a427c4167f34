import { phrase, type Phrase } from '../../messages/phrase.js';
import { binOf } from '../../stats/histogram.js';
import { max } from '../../stats/extremes.js';
import { mean, sum } from '../../stats/sum.js';
import { totalWeight, weightedQuantiles, weightedSum } from '../../stats/weights.js';
import type { Format } from '../../table/format.js';
import type { Track } from '../marks/track.js';

export interface Sample {
  readonly values: Float64Array;
  readonly weights?: Float64Array;
}

interface BinWords {
  readonly edges: readonly number[];
  readonly edgeText: Format;
  readonly centerText: Format;
  readonly binText: Format;
  /** The values are the means of their bins. */
  readonly isBinned?: boolean;
}

/** What a glance tells of the series on show, taken together: their range, their middle and the fullest bin. */
export function describeBins(
  samples: readonly Sample[],
  tracks: readonly Track[],
  { edges, edgeText, centerText, binText, isBinned }: BinWords,
): Phrase[] {
  const values = new Float64Array(sum(samples.map((sample) => sample.values.length)));
  if (values.length === 0) return [phrase('summary.no-values')];
  const weights = samples[0].weights && new Float64Array(values.length);
  let filled = 0;
  for (const sample of samples) {
    values.set(sample.values, filled);
    weights?.set(sample.weights ?? [], filled);
    filled += sample.values.length;
  }

  const counts = edges.slice(1).map((_, bin) => sum(tracks.map(({ y }) => y[bin])));
  const [median] = weightedQuantiles(values, weights, [0.5]);
  const fullest = counts.indexOf(max(counts));
  return [
    phrase(isBinned ? 'summary.histogram-binned' : 'summary.histogram', {
      count: totalWeight(values, weights),
      bins: counts.length,
      low: edgeText(edges[0]),
      high: edgeText(edges[counts.length]),
      mean: centerText(weights ? weightedSum(values, weights) / sum(weights) : mean(values)),
      median: centerText(median),
      bin: binText(Math.max(0, binOf(median, edges))),
    }),
    phrase('summary.fullest', { bin: binText(fullest), count: counts[fullest] }),
  ];
}
