import { html } from 'lit';
import { withChildren } from './element.js';

export default { title: 'Code/Codebook set', component: 'codebook-set' };

const around = (blocks: unknown) => withChildren('codebook-set', blocks);

export const SharedVariables = {
  args: { name: 'weather' },
  ...around(html`
    <codebook-block editable autorun>const days = await loadCsv('data/seattle-weather.csv');</codebook-block>
    <p>The second block uses what the first one read. Data: NOAA.</p>
    <codebook-block editable>return days.aggregate('weather', { wind: 'mean' });</codebook-block>
  `),
};

export const OutOfOrder = {
  args: { name: 'order' },
  ...around(html`
    <codebook-block index="2" autorun>log(stats.variance(values));</codebook-block>
    <codebook-block index="1">const values = [2, 4, 4, 10];</codebook-block>
  `),
};

export const StoppedByAnError = {
  tags: ['code-throws'],
  args: { name: 'stopped' },
  ...around(html`
    <codebook-block editable autorun>const total = prices.length;</codebook-block>
    <codebook-block editable>log(total);</codebook-block>
  `),
};
