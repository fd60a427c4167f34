/** Markup with every element in it, all fed by one source, and what it must show in any page and any browser. */
export const SAMPLER = `<csv-data id="trees">
    tree, height, age
    ash, 12, 20
    elm, 30, 61
    oak, 21, 45
  </csv-data>
  <data-table from="trees" sort="-height" searchable></data-table>
  <bar-chart from="trees" y="height"></bar-chart>
  <line-graph from="trees" x="age" y="height"></line-graph>
  <scatter-plot from="trees" x="age" y="height"></scatter-plot>
  <histogram-chart from="trees" x="height" bins="2"></histogram-chart>
  <box-plot from="trees" y="height"></box-plot>
  <auto-chart from="trees" y="age"></auto-chart>
  <stats-table from="trees" columns="height"></stats-table>
  <codebook-set name="sums"><codebook-block>log(stats.mean([12, 30, 21]))</codebook-block></codebook-set>`;

export const SAMPLER_SHOWS = {
  errors: [],
  tallest: 'elm',
  bars: [12, 30, 21],
  isLineStyled: true,
  drawn: ['line-graph', 'scatter-plot', 'histogram-chart', 'box-plot', 'auto-chart'],
  hasMean: true,
};

/** A script for the page, whose value is what the sampler shows. `root` is an expression. */
export const readSampler = ({ root = 'document', prefix = '' } = {}) => `(async () => {
  const all = [...${root}.querySelectorAll('*')];
  for (const element of all) await element.ready;
  const inside = (tag, selector) => [...${root}.querySelector('${prefix}' + tag).shadowRoot.querySelectorAll(selector)];
  const heights = inside('bar-chart', 'svg [part=bar]').map((bar) => bar.getBoundingClientRect().height);
  const line = getComputedStyle(inside('line-graph', 'svg [part=line]')[0]);
  return {
    errors: all.filter(({ error }) => error).map(({ error }) => error.message),
    tallest: inside('data-table', 'tbody tr > *')[0].textContent.trim(),
    bars: heights.map((height) => Math.round((30 * height) / Math.max(...heights))),
    isLineStyled: line.fill === 'none' && line.stroke !== 'none',
    drawn: ${JSON.stringify(SAMPLER_SHOWS.drawn)}.filter((tag) =>
      inside(tag, 'svg :is([part=line], [part=point], [part=bar], [part=box])').some((mark) => mark.getBoundingClientRect().width > 0),
    ),
    hasMean: inside('stats-table', 'td').some((cell) => /^21(\\.0+)?$/.test(cell.textContent.trim())),
  };
})()`;
