import { phrase, type Phrase } from '../../messages/phrase.js';
import { max } from '../../stats/extremes.js';
import { median } from '../../stats/median.js';
import { mean, sum } from '../../stats/sum.js';
import type { Format } from '../../table/format.js';
import type { Track } from '../marks/track.js';

interface BinWords {
  readonly edges: readonly number[];
  readonly edgeText: Format;
  readonly centerText: Format;
  readonly binText: Format;
}

/** What a glance tells of the series on show, taken together: their range, their middle and the fullest bin. */
export function describeBins(
  samples: readonly Float64Array[],
  tracks: readonly Track[],
  { edges, edgeText, centerText, binText }: BinWords,
): Phrase[] {
  const values = new Float64Array(sum(samples.map(({ length }) => length)));
  if (values.length === 0) return [phrase('summary.no-values')];
  let filled = 0;
  for (const sample of samples) {
    values.set(sample, filled);
    filled += sample.length;
  }

  const counts = edges.slice(1).map((_, bin) => sum(tracks.map(({ y }) => y[bin])));
  const fullest = counts.indexOf(max(counts));
  return [
    phrase('summary.histogram', {
      count: values.length,
      bins: counts.length,
      low: edgeText(edges[0]),
      high: edgeText(edges[counts.length]),
      mean: centerText(mean(values)),
      median: centerText(median(values)),
    }),
    phrase('summary.fullest', { bin: binText(fullest), count: counts[fullest] }),
  ];
}
