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

export const MADE_FILES = {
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
