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
export const WithAnError = {
  tags: ['code-throws'],
  args: { editable: true, autorun: true, content: "log('before');\nnull.length;" },
};
export const RunOnRequest = {
  args: { ...WEATHER, content: "log(data.where('weather = snow').rowCount, 'days of snow');" },
};
