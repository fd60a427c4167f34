// `npm run bench:stats`: the stats core beside jStat and simple-statistics. Each figure is the median of 9 runs, in ms.
import * as ours from '../dist/src/stats/index.js';
import { preparePeers } from './peers.js';

preparePeers();
const { default: jStat } = await import('jstat');
const simple = await import('simple-statistics');

const random = ours.seededRandom(1);
const values = Array.from({ length: 1e6 }, () => random() * 1000);
const shares = Array.from({ length: 1e5 }, () => random());
const matrix = Array.from({ length: 200 }, () => Array.from({ length: 200 }, () => random() - 0.5));

/** A loop of its own for each function, so that none is slowed by sharing a call site. */
const over = (call) =>
  new Function('call', 'shares', 'let total = 0; for (const p of shares) total += call(p); return total').bind(
    null,
    call,
    shares,
  );

const WORK = {
  'Mean of 1,000,000': [() => ours.mean(values), () => jStat.mean(values), () => simple.mean(values)],
  'Variance of 1,000,000': [
    () => ours.variance(values),
    () => jStat.variance(values, true),
    () => simple.sampleVariance(values),
  ],
  'Median of 1,000,000': [() => ours.median(values), () => jStat.median(values), () => simple.median(values)],
  'Normal cdf × 100,000': [
    (p) => ours.normal.cdf(8 * p - 4, 0, 1),
    (p) => jStat.normal.cdf(8 * p - 4, 0, 1),
    (p) => simple.cumulativeStdNormalProbability(8 * p - 4),
  ].map(over),
  'Normal inverse × 100,000': [
    (p) => ours.normal.inv(p, 0, 1),
    (p) => jStat.normal.inv(p, 0, 1),
    (p) => simple.probit(p),
  ].map(over),
  't(10) cdf × 100,000': [(p) => ours.studentT.cdf(8 * p - 4, 10), (p) => jStat.studentt.cdf(8 * p - 4, 10)].map(over),
  't(10) inverse × 100,000': [(p) => ours.studentT.inv(p, 10), (p) => jStat.studentt.inv(p, 10)].map(over),
  'Gamma(4.5) cdf × 100,000': [(p) => ours.gamma.cdf(15 * p, 4.5, 1), (p) => jStat.gamma.cdf(15 * p, 4.5, 1)].map(over),
  'Gamma(4.5) inverse × 100,000': [(p) => ours.gamma.inv(p, 4.5, 1), (p) => jStat.gamma.inv(p, 4.5, 1)].map(over),
  '200 × 200 inverse': [() => ours.inverse(matrix), () => jStat.inv(matrix)],
};

function time(work) {
  const times = Array.from({ length: 11 }, () => {
    const start = performance.now();
    globalThis.kept = work();
    return performance.now() - start;
  });
  return ours.median(times.slice(2)).toFixed(1);
}

console.log('| Work | Chartbook | jStat | simple-statistics |\n|---|---|---|---|');
for (const [name, contenders] of Object.entries(WORK))
  console.log(
    `| ${name} | ${[0, 1, 2].map((index) => (contenders[index] ? time(contenders[index]) : '')).join(' | ')} |`,
  );
