// The sample files of the stories, the examples and the docs: those of vega-datasets, and a few CSV files made from its JSON.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { ROOT } from './project.js';

export const PUBLISHED = 'node_modules/vega-datasets/data';
const MADE = 'node_modules/.cache/chartbook-data';

const read = (name) => readFileSync(`${ROOT}${PUBLISHED}/${name}`, 'utf8');
const csv = (names, rows) => `${[names, ...rows].map((row) => row.join()).join('\n')}\n`;

function unemployment() {
  const rows = JSON.parse(read('unemployment-across-industries.json'));
  return csv(
    ['month', 'industry', 'rate', 'thousands'],
    rows.map(({ date, series, rate, count }) => [date.slice(0, 7), series, rate, count]),
  );
}

/** The balance of each past year, and the last budget's forecast. Its band is as wide as the misses of earlier budgets that far ahead. */
function budgetForecast() {
  const rows = JSON.parse(read('budgets.json'));
  const last = Math.max(...rows.map(({ budgetYear }) => budgetYear));
  const ofLast = rows.filter(({ budgetYear }) => budgetYear === last);
  const actual = new Map(
    rows.filter((row) => row.forecastYear < row.budgetYear).map((row) => [row.forecastYear, row.value]),
  );
  const billions = (trillions) => Math.round(trillions * 1000);
  const forecasts = ofLast.flatMap(({ forecastYear, value }) => {
    const misses = rows
      .filter((row) => row.forecastYear - row.budgetYear === forecastYear - last && actual.has(row.forecastYear))
      .map((row) => actual.get(row.forecastYear) - row.value);
    const ends = [Math.min(0, ...misses), Math.max(0, ...misses)].map((miss) => billions(value + miss));
    return forecastYear >= last && forecastYear < last + 5 ? [[forecastYear, '', billions(value), ...ends]] : [];
  });
  const past = [...actual].map(([year, value]) => [
    year,
    billions(value),
    ...Array(3).fill(year === last - 1 ? billions(value) : ''),
  ]);
  return csv(
    ['year', 'Actual', 'Forecast', 'low estimate', 'high estimate'],
    [...past.sort(([a], [b]) => a - b), ...forecasts],
  );
}

/** Each month's rain, and its mean daily high. */
function seattleMonths() {
  const months = new Map();
  for (const line of read('seattle-weather.csv').trim().split('\n').slice(1)) {
    const [date, rain, high] = line.split(',');
    months.set(date.slice(0, 7), [...(months.get(date.slice(0, 7)) ?? []), [Number(rain), Number(high)]]);
  }
  const total = (days, place) => days.reduce((sum, day) => sum + day[place], 0);
  return csv(
    ['month', 'Rain', 'Daily high'],
    Array.from(months, ([month, days]) => [
      month,
      total(days, 0).toFixed(1),
      (total(days, 1) / days.length).toFixed(1),
    ]),
  );
}

/** These columns of a JSON file, or of the rows that `change` makes of it. */
function converted(name, columns, change = (rows) => rows) {
  return () =>
    csv(
      columns,
      change(JSON.parse(read(name))).map((row) => columns.map((column) => row[column])),
    );
}

/** The share of each state's households in four bands of income, from the source's ten. */
function householdIncome() {
  const rows = JSON.parse(read('income.json'));
  const floorOf = ({ group }) => parseInt(group) || 0;
  const edges = [0, 25_000, 50_000, 100_000, Infinity];
  const shareOf = (state, band) =>
    rows
      .filter((row) => row.name === state && floorOf(row) >= edges[band] && floorOf(row) < edges[band + 1])
      .reduce((sum, { pct }) => sum + pct, 0);
  return csv(
    ['state', 'region', 'Under $25k', '$25k to $50k', '$50k to $100k', 'Over $100k'],
    [...new Map(rows.map(({ name, region }) => [name, region]))].map(([state, region]) => [
      state,
      region,
      ...[0, 1, 2, 3].map((band) => `${(shareOf(state, band) * 100).toFixed(1)}%`),
    ]),
  );
}

const byAgeAndSex = (rows) =>
  rows
    .filter(({ year }) => year === 2000)
    .reverse()
    .map(({ age, sex, people }) => ({
      age: age === 90 ? '90+' : `${age} to ${age + 4}`,
      sex: sex === 1 ? 'Men' : 'Women',
      people,
    }));

/** The change in US jobs during 2009, in thousands, by sector, and in all. */
function jobChanges() {
  const [names, ...rows] = read('us-employment.csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const [from, to] = ['2008-12', '2009-12'].map((month) => rows.find(([date]) => date.startsWith(month)));
  const sectors = {
    Factories: 'manufacturing',
    Building: 'construction',
    Mining: 'mining_and_logging',
    Services: 'private_service_providing',
    Government: 'government',
    Total: 'nonfarm',
  };
  return csv(
    ['sector', 'change'],
    Object.entries(sectors).map(([name, column]) => [name, to[names.indexOf(column)] - from[names.indexOf(column)]]),
  );
}

export const MADE_FILES = {
  'barley.csv': converted('barley.json', ['site', 'variety', 'year', 'yield']),
  'driving.csv': converted('driving.json', ['year', 'miles', 'gas']),
  'monarchs.csv': converted('monarchs.json', ['name', 'start', 'end']),
  'us-ages.csv': converted('population.json', ['age', 'sex', 'people'], byAgeAndSex),
  'household-income.csv': householdIncome,
  'job-changes.csv': jobChanges,
  'unemployment-by-industry.csv': unemployment,
  'budget-forecast.csv': budgetForecast,
  'seattle-months.csv': seattleMonths,
};

/** Writes the files that are made, and returns their folder. */
export function writeMadeFiles() {
  mkdirSync(ROOT + MADE, { recursive: true });
  for (const [name, make] of Object.entries(MADE_FILES)) writeFileSync(`${ROOT}${MADE}/${name}`, make());
  return MADE;
}

/** Puts the sample files that some markup names into `folder`, as `data/…`. */
export function copySamples(markup, folder) {
  mkdirSync(`${folder}/data`, { recursive: true });
  for (const [, name] of markup.matchAll(/"\/?data\/([\w.-]+)"/g))
    writeFileSync(
      `${folder}/data/${name}`,
      Object.hasOwn(MADE_FILES, name) ? MADE_FILES[name]() : readFileSync(`${ROOT}${PUBLISHED}/${name}`),
    );
}
