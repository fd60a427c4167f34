import { html } from 'lit';
import { element, WEATHER } from './element.js';

export default { title: 'Code/Codebook block', component: 'codebook-block', render: element('codebook-block') };

export const Editable = {
  args: {
    ...WEATHER,
    editable: true,
    autorun: true,
    content: "return data.aggregate('weather', { temp_max: 'mean' });",
  },
};
export const DisplayOnly = { args: { 'display-only': true, content: "import 'chartbook'; // defines every element" } };
export const WithAnError = { args: { editable: true, autorun: true, content: "log('before');\nnull.length;" } };
export const InASet = {
  render: () => html`<codebook-set name="story">
    <codebook-block editable>const values = [2, 4, 4, 10];</codebook-block>
    <codebook-block editable>log(stats.variance(values));</codebook-block>
  </codebook-set>`,
};
