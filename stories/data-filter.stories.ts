import { html } from 'lit';
import { element } from './element.js';
import { WEATHER } from './samples.js';

const filter = element('data-filter');

export default {
  title: 'Data/Data filter',
  component: 'data-filter',
  render: (args: { from: string }) => html`<csv-data id=${args.from} src=${WEATHER.src}></csv-data>${filter(args)}
    <data-table from=${args.from} page-size="5" note=${WEATHER.note}></data-table>`,
};

export const Menu = { args: { from: 'menu', column: 'weather', value: "weather = 'snow'" } };
export const Range = { args: { from: 'range', column: 'wind', value: 'wind >= 6' } };
export const Dates = { args: { from: 'dates', column: 'date' } };
export const List = { args: { from: 'list', column: 'high', derive: "high = concat(round(temp_max), ' °C')" } };

export const Dashboard = {
  args: { from: 'days' },
  render: (args: { from: string }) => html`<csv-data id=${args.from} src=${WEATHER.src}></csv-data>${filter(args)}
    <histogram-chart from=${args.from} x="temp_max" brush brushed="temp_max >= 20"></histogram-chart>
    <bar-chart from=${args.from} x="weather" aggregate="count" brush note=${WEATHER.note}></bar-chart>`,
};
export const KeptInTheAddress = { args: { from: 'kept', id: 'kind', column: 'weather', 'url-state': true } };

export const UnknownColumn = { tags: ['shows-error'], args: { from: 'unknown', column: 'wether' } };
