import { html } from 'lit';
import { element } from './element.js';

const set = element('codebook-set');

export default {
  title: 'Code/Codebook set',
  component: 'codebook-set',
  // The children are blocks, which a text control cannot write.
  argTypes: { content: { control: false } },
};

const around = (content: unknown) => (args: object) => set({ ...args, content });

export const SharedVariables = {
  args: { name: 'weather' },
  render: around(html`
    <codebook-block editable autorun>const days = await loadCsv('data/seattle-weather.csv');</codebook-block>
    <p>The second block uses what the first one read. Data: NOAA.</p>
    <codebook-block editable>return days.aggregate('weather', { wind: 'mean' });</codebook-block>
  `),
};

export const OutOfOrder = {
  args: { name: 'order' },
  render: around(html`
    <codebook-block index="2" autorun>log(stats.variance(values));</codebook-block>
    <codebook-block index="1">const values = [2, 4, 4, 10];</codebook-block>
  `),
};

export const StoppedByAnError = {
  tags: ['code-throws'],
  args: { name: 'stopped' },
  render: around(html`
    <codebook-block editable autorun>const total = prices.length;</codebook-block>
    <codebook-block editable>log(total);</codebook-block>
  `),
};
