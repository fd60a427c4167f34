import { element } from './element.js';
import { ENDLESS, GAPMINDER } from './samples.js';

export default { title: 'Charts/Map', component: 'geo-map', render: element('geo-map') };

export const Regions = { args: { ...GAPMINDER, y: 'health', zoom: true } };
export const Categories = { args: { ...GAPMINDER, y: 'region' } };
export const Highlighted = { args: { ...GAPMINDER, y: 'health', highlight: 'Chile, Japan' } };
export const Symbols = { args: { ...GAPMINDER, size: 'population' } };
export const Coordinates = {
  args: { src: 'data/zipcodes.csv', note: 'Data: GeoNames (CC BY 4.0)', shapes: 'us-states' },
};
export const OwnShapes = {
  tags: ['shows-warning'],
  args: {
    src: 'data/unemployment.tsv',
    note: 'Data: U.S. Bureau of Labor Statistics',
    shapes: 'data/us-10m.json#counties',
    'shape-key': 'id',
    x: 'id',
    y: 'rate',
  },
};
export const WithValues = { args: { ...GAPMINDER, y: 'health', where: 'region = south_asia', 'show-values': true } };
export const NamedPlaces = {
  args: {
    src: 'data/airports.csv',
    note: 'Data: Federal Aviation Administration',
    where: 'state = VT',
    latitude: 'latitude',
    longitude: 'longitude',
    label: 'city',
  },
};

export const Loading = { tags: ['never-ready', '!autodocs'], args: { ...ENDLESS } };
export const Empty = { args: { ...GAPMINDER, y: 'health', where: 'health > 200' } };
export const NoRegions = { tags: ['shows-error'], args: { ...GAPMINDER, x: 'region', y: 'health' } };
