import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { CsvData } from '../components/elements.js';
import { element, SHOWS_SOURCE } from './element.js';
import { ENDLESS, ODD_CELL, WEATHER } from './samples.js';

const source = element('csv-data');

export default {
  title: 'Data/CSV data',
  component: 'csv-data',
  argTypes: { id: { table: { disable: true } } },
  render: (args: { id: string }) => html`${source(args)}<data-table from=${args.id} page-size="5"></data-table>`,
};

export const OneSource = {
  args: { id: 'weather', src: WEATHER.src },
  render: (args: { id: string }) => html`${source(args)}
    <data-table id="days" from=${args.id} searchable page-size="5" note=${WEATHER.note}></data-table>
    <scatter-plot from="days" x="temp_min" y="temp_max"></scatter-plot>`,
};
export const Filtered = { args: { id: 'snow', src: WEATHER.src, where: 'weather = snow and wind > 5' } };
export const EuropeanFile = { args: { id: 'european', content: 'Tag;Umsatz\n31.01.2024;1.204,50\n01.02.2024;987,25' } };
export const ReadingOptions = {
  args: {
    id: 'options',
    content: 'Export 7|\nday|code|weight\n01/02/2024|1010|1,250\n03/02/2024|1020|lost\nChecked|2|0',
    delimiter: '|',
    decimal: ',',
    'date-order': 'dmy',
    'header-row': '2',
    'footer-rows': '1',
    missing: 'lost',
    types: 'code:text',
  },
};
export const SecondTable = {
  args: {
    id: 'second',
    section: '2',
    content: 'plot,crop,keeper\nA,beans,north team\nB,leeks,south team\n\ntool,shed\nhoe,east',
  },
};
export const ListInJson = { args: { id: 'characters', src: 'data/miserables.json', sheet: 'nodes' } };
export const ArrowFile = { args: { id: 'flights', src: 'data/flights-200k.arrow' } };
export const AnotherEncoding = {
  parameters: SHOWS_SOURCE,
  args: {
    id: 'encoded',
    encoding: 'windows-1250',
    data: Uint8Array.from('town,river\nPlze\xf2,M\x9ee', (character) => character.charCodeAt(0)),
  },
};
export const Picker = { args: { id: 'picked', picker: true } };

function feed(graph: Element | undefined): void {
  if (!graph) return;
  const timer = setInterval(() => {
    if (!graph.isConnected) return clearInterval(timer);
    (graph.previousElementSibling as CsvData).appendRows({ time: new Date(), level: Math.sin(Date.now() / 900) });
  }, 100);
}

export const LiveFeed = {
  args: { id: 'live', 'max-rows': 100 },
  render: (args: { id: string }) => html`${source(args)}<line-graph from=${args.id} ${ref(feed)}></line-graph>`,
};
export const Refreshed = { args: { id: 'fresh', src: WEATHER.src, refresh: 60 } };

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS }, render: source };
export const Warning = { tags: ['shows-warning'], args: { id: 'odd', ...ODD_CELL } };
export const MissingFile = { tags: ['shows-error'], args: { src: 'data/missing.csv' }, render: source };
