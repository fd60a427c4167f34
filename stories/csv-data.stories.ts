import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { CsvData } from '../components/elements.js';

export default { title: 'Data/CSV data', component: 'csv-data' };

export const OneSource = {
  render: () => html`<csv-data id="weather" src="data/seattle-weather.csv"></csv-data>
    <data-table id="days" from="weather" searchable page-size="5" note="Data: NOAA"></data-table>
    <scatter-plot from="days" x="temp_min" y="temp_max"></scatter-plot>`,
};

export const Picker = {
  render: () => html`<csv-data id="picked" picker></csv-data><data-table from="picked"></data-table>`,
};

function feed(source: Element | undefined): void {
  if (!source) return;
  const timer = setInterval(() => {
    if (source.isConnected) (source as CsvData).appendRows({ time: new Date(), level: Math.sin(Date.now() / 900) });
    else clearInterval(timer);
  }, 100);
}

export const LiveFeed = {
  render: () => html`<csv-data id="live" max-rows="100" ${ref(feed)}></csv-data><line-graph from="live"></line-graph>`,
};
