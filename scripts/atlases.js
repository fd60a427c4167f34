// The boundaries and names behind `shapes="world"` and `shapes="us-states"`, from the packages world-atlas, us-atlas and
// i18n-iso-countries.
import { createRequire } from 'node:module';
import { geoArea, geoCentroid } from 'd3-geo';
import { feature } from 'topojson-client';

const require = createRequire(import.meta.url);

/** Names that statistical offices use, and that neither Intl nor the ISO list has. */
const ALIASES = {
  BN: 'Brunei Darussalam',
  BO: 'Bolivia (Plurinational State of)',
  BS: 'Bahamas, The',
  BQ: 'Bonaire; Bonaire Sint Eustatius and Saba',
  CD: 'Congo, Dem. Rep.; DR Congo; DRC; Congo (Kinshasa); Zaire; Congo DR; D.R. Congo',
  CG: 'Congo, Rep.; Congo (Brazzaville); Congo',
  CI: 'Ivory Coast',
  CV: 'Cabo Verde; Cape Verde',
  CZ: 'Czech Republic',
  EG: 'Egypt, Arab Rep.',
  FK: 'Falkland Islands; Malvinas',
  FM: 'Micronesia, Fed. Sts.; Micronesia (country)',
  FO: 'Faeroe Islands',
  GB: 'UK; Great Britain; Britain; United Kingdom of Great Britain and Northern Ireland',
  GR: 'EL',
  HK: 'Hong Kong SAR; Hong Kong SAR, China; China, Hong Kong Special Administrative Region',
  IR: 'Iran, Islamic Rep.',
  KG: 'Kyrgyz Republic',
  KP: "Korea, Dem. People's Rep.; Korea, Dem. Rep.; DPRK; DPR Korea",
  KR: 'Korea, Rep.; Korea',
  LA: "Lao; Laos; Lao PDR; Lao People's Democratic Republic",
  LY: 'Libyan Arab Jamahiriya',
  MD: 'Republic of Moldova',
  MK: 'Macedonia; Macedonia, FYR; FYROM; The former Yugoslav Republic of Macedonia',
  MM: 'Burma; Myanmar',
  MO: 'Macau; Macao SAR; Macao SAR, China',
  NL: 'Holland; Netherlands (Kingdom of the)',
  PS: 'West Bank and Gaza; Palestine; Occupied Palestinian Territory',
  SK: 'Slovak Republic',
  SY: 'Syria',
  SZ: 'Swaziland',
  TL: 'East Timor; Timor',
  TR: 'Turkey; Türkiye',
  TW: 'Chinese Taipei; Taiwan, China',
  VA: 'Vatican; Holy See',
  VE: 'Venezuela, RB; Venezuela (Bolivarian Republic of)',
  VI: 'Virgin Islands (U.S.); United States Virgin Islands',
  VN: 'Viet Nam',
  XK: 'XKX; KOS; OWID_KOS',
  YE: 'Yemen, Rep.',
};

/** Longer and older names in German, French and Spanish, where Intl has only the short one. */
const OTHER_LANGUAGES = {
  BY: 'Weißrussland; Weissrussland',
  CD: 'Demokratische Republik Kongo; DR Kongo; République démocratique du Congo; RDC; República Democrática del Congo',
  CG: 'Republik Kongo; République du Congo; República del Congo',
  CI: 'Elfenbeinküste; Costa de Marfil',
  CZ: 'Tschechische Republik; République tchèque; República Checa',
  GB: 'Großbritannien; Grossbritannien; Grande-Bretagne; Gran Bretaña',
  KR: 'Republik Korea; République de Corée; República de Corea',
  MD: 'Moldawien; Moldau',
  MM: 'Birma; Birmanie; Birmania',
  RU: 'Russische Föderation; Fédération de Russie; Federación de Rusia',
  SK: 'Slowakische Republik; République slovaque',
  US: "Vereinigte Staaten von Amerika; États-Unis d'Amérique; Estados Unidos de América",
};

/** Longitude and latitude of the territories that the source draws as parts of their states. */
const PLACES = {
  BQ: [-68.3, 12.2],
  BV: [3.4, -54.4],
  CC: [96.9, -12.2],
  CX: [105.6, -10.5],
  GF: [-53.1, 3.9],
  GP: [-61.6, 16.2],
  MQ: [-61, 14.6],
  RE: [55.5, -21.1],
  SJ: [16, 78.5],
  TK: [-171.8, -9.2],
  YT: [45.2, -12.8],
};

/** In the order of their FIPS codes. */
const POSTAL_CODES =
  'AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY AS GU MP PR VI';

const distinct = (names) => [...new Set(names.filter(Boolean))];
const topologyOf = ({ arcs, transform }, geometries) => ({
  type: 'Topology',
  arcs,
  transform,
  objects: { regions: { type: 'GeometryCollection', geometries } },
});

/** The middle of a country's largest island. */
function placeOf({ geometry }) {
  const parts = (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).map((coordinates) => ({
    type: 'Polygon',
    coordinates,
  }));
  // Some of the smallest rings run the wrong way round, and so stand for the rest of the globe.
  const sizeOf = (part) => (geoArea(part) > 6 ? 0 : geoArea(part));
  return geoCentroid(parts.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a))).map((degrees) =>
    Number(degrees.toFixed(1)),
  );
}

export function world() {
  const [coarse, ...finer] = ['110m', '50m', '10m'].map((scale) => require(`world-atlas/countries-${scale}.json`));
  const details = finer.flatMap((each) => feature(each, each.objects.countries).features);
  const { countries: english } = require('i18n-iso-countries/langs/en.json');
  const shapes = coarse.objects.countries.geometries;
  const regions = require('i18n-iso-countries/codes.json').map(([code, three, number]) => {
    const shape = shapes.find(({ id, properties }) => (code === 'XK' ? properties.name === 'Kosovo' : id === number));
    // "Congo" is the short name of only one of them.
    const listed = [english[code]].flat().filter((name) => name !== 'Congo');
    const names = distinct([
      three,
      number,
      ...listed,
      shape?.properties.name,
      ...[ALIASES, OTHER_LANGUAGES].flatMap((each) => each[code]?.split('; ')),
    ]);
    const at = shape ? undefined : (PLACES[code] ?? placeOf(details.find(({ id }) => id === number)));
    return { type: shape?.type ?? null, arcs: shape?.arcs, properties: { code, name: listed[0], names, at } };
  });
  const uncoded = shapes
    .filter(({ id, properties }) => !id && properties.name !== 'Kosovo')
    .map(({ type, arcs, properties: { name } }) => ({
      type,
      arcs,
      properties: { name, names: [name.replace('N. ', 'Northern ')] },
    }));
  return topologyOf(coarse, [...regions, ...uncoded]);
}

export function usStates() {
  const source = require('us-atlas/states-10m.json');
  const codes = POSTAL_CODES.split(' ');
  const states = source.objects.states.geometries.toSorted((a, b) => a.id - b.id);
  const others = { DC: ['Washington DC', 'Washington, D.C.', 'D.C.'] };
  const regions = states.map(({ type, arcs, id, properties: { name } }, place) => ({
    type,
    arcs,
    properties: { name, names: [codes[place], `US-${codes[place]}`, id, ...(others[codes[place]] ?? [])] },
  }));
  return topologyOf(source, regions);
}
