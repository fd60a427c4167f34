import { html } from 'lit';
import { element, SHOWS_SOURCE } from './element.js';
import { WEATHER } from './samples.js';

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
export const RunOnRequest = {
  args: { ...WEATHER, content: "log(`${data.where('weather = snow').rowCount} days of snow`);" },
};
export const DrawsAChart = {
  args: {
    ...WEATHER,
    editable: true,
    autorun: true,
    content: "const chart = document.createElement('box-plot');\nreturn Object.assign(chart, { data, y: 'wind' });",
  },
};
export const WithArguments = {
  parameters: SHOWS_SOURCE,
  args: {
    ...WEATHER,
    autorun: true,
    args: { kind: 'fog' },
    content: 'const days = data.where(`weather = ${kind}`);\nlog(`${days.rowCount} days of ${kind}`);',
  },
};
export const InASet = {
  args: { set: 'days', ...WEATHER, content: "const snowy = data.where('weather = snow');" },
  render: (args: { set: string }) => html`${element('codebook-block')(args)}
    <codebook-block set=${args.set} autorun>log(snowy.rowCount);</codebook-block>`,
};

export const WithAnError = {
  tags: ['code-throws'],
  args: { editable: true, autorun: true, content: "log('before');\nnull.length;" },
};
export const MissingFile = { tags: ['shows-error'], args: { src: 'data/missing.csv', content: 'log(data.rowCount);' } };
export const WithATimeLimit = { args: { editable: true, timeout: 2, content: 'log(6 * 7);' } };
