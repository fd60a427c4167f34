/** Each case is asked of Chartbook with `options`, and of SQLite with `sql`, in which the file is the table `t` and a joined one `u`. */

/** Readings every 50 minutes around both changes of the clocks in 2024, with days missing between. */
const CLOCKS = ['2024-03-30', '2024-10-26']
  .flatMap((day) => Array.from({ length: 80 }, (_, step) => [Date.parse(day) + step * 3_000_000, (step * 7) % 11]))
  .map(([time, value]) => `${new Date(time).toISOString()},${value}`);

export const INLINE = { 'clocks.csv': `time,v\n${CLOCKS.join('\n')}\n` };

const part = (code, date = 'date') => `cast(strftime('${code}', ${date}) as integer)`;
const MONDAY = "date(date, '-6 days', 'weekday 1')";
const WEEK = `(${part('%j', "date, '-3 days', 'weekday 4'")} - 1) / 7 + 1`;
const LOCAL = "time, 'localtime'";
const WEATHER = 'seattle-weather.csv';
const YEARS = `(select ${part('%Y')} as year, sum(volume * 1.0) as v from t group by 1)`;
const byYear = (transform, sql) => ({
  file: 'sp500-2000.csv',
  shape: { derive: 'year = year(date)' },
  options: { x: 'year', y: 'volume', aggregate: 'sum', transform },
  sql: `select year, ${sql} from ${YEARS} window w as (order by year) order by year`,
});

export const SQLITE_CASES = {
  'means by month, over a leap day': {
    file: WEATHER,
    options: { xPeriod: 'month', y: 'temp_max' },
    sql: "select date(date, 'start of month'), avg(temp_max) from t group by 1",
  },
  'sums by quarter': {
    file: WEATHER,
    options: { xPeriod: 'quarter', y: 'precipitation', aggregate: 'sum' },
    sql: `select printf('%s-%02d-01', strftime('%Y', date), (${part('%m')} - 1) / 3 * 3 + 1), sum(precipitation * 1.0) from t group by 1`,
  },
  'counts by week, through week 53': {
    file: 'sp500-2000.csv',
    shape: { where: 'date >= 2015-12-01 and date < 2016-02-01' },
    options: { xPeriod: 'week', aggregate: 'count' },
    sql: `select ${MONDAY}, count(*) from t where date >= '2015-12-01' and date < '2016-02-01' group by 1`,
  },
  'months with no snow count zero': {
    file: WEATHER,
    shape: { where: 'weather = snow' },
    options: { xPeriod: 'month', aggregate: 'count' },
    sql: `select date(date, 'start of month') as month, sum(weather = 'snow') from t group by 1
      having month between (select date(min(date), 'start of month') from t where weather = 'snow') and (select max(date) from t where weather = 'snow')`,
  },
  'months with no snow have no mean': {
    file: WEATHER,
    shape: { where: 'weather = snow' },
    options: { xPeriod: 'month', y: 'wind' },
    sql: `select date(date, 'start of month') as month, avg(iif(weather = 'snow', wind, null)) from t group by 1
      having month between (select date(min(date), 'start of month') from t where weather = 'snow') and (select max(date) from t where weather = 'snow')`,
  },
  'kinds of weather by month of the year': {
    file: WEATHER,
    options: { xPeriod: 'month-of-year', series: 'weather', aggregate: 'count', order: 'sun, snow, fog, rain' },
    sql: `select ${part('%m')}, ${['sun', 'snow', 'fog', 'rain', 'drizzle'].map((kind) => `sum(weather = '${kind}')`)} from t group by 1`,
  },
  'strikes by weekday': {
    file: 'birdstrikes.csv',
    options: { xPeriod: 'weekday', aggregate: 'count' },
    sql: `select (${part('%w', '"Flight Date"')} + 6) % 7 + 1, count(*) from t group by 1`,
  },
  'days on which the clocks change': {
    file: 'clocks.csv',
    shape: { timeZone: 'Europe/Berlin' },
    options: { xPeriod: 'day', y: 'v', aggregate: 'sum', zeroFill: 'false' },
    sql: `select strftime('%Y-%m-%dT%H:%M:%fZ', date(${LOCAL}), 'utc'), sum(v) from t group by 1`,
  },
  'hours of the day, over changes of the clocks': {
    file: 'clocks.csv',
    shape: { timeZone: 'Europe/Berlin' },
    options: { xPeriod: 'hour-of-day', aggregate: 'count' },
    sql: `select ${part('%H', LOCAL)}, count(*) from t group by 1`,
  },
  'a running total': byYear('cumulative', 'sum(v) over w'),
  'a change': byYear('change', 'v - lag(v) over w'),
  'a percentage change': byYear('percent-change', 'v / lag(v) over w - 1'),
  'a share': byYear('share', 'v / sum(v) over ()'),
  'a rank': byYear('rank', 'rank() over (order by v desc)'),
  'an index': byYear('index', '100 * v / first_value(v) over w'),
  'an index from a year': byYear('index:2015', '100 * v / sum(iif(year = 2015, v, 0)) over ()'),
  'the mean of the rows of other series': {
    file: WEATHER,
    options: { xPeriod: 'year', y: 'precipitation', series: 'weather', seriesLimit: 2, other: true },
    sql: `select date(date, 'start of year'), ${["= 'rain'", "= 'snow'", "not in ('rain', 'snow')"].map((test) => `avg(iif(weather ${test}, precipitation, null))`)} from t group by 1`,
  },
  'a rate per head from two files': {
    file: 'birdstrikes.csv',
    joined: 'population_engineers_hurricanes.csv',
    shape: { joinOn: 'Origin State = state', derive: 'rate = 1000000 / population' },
    options: { x: 'Origin State', y: 'rate', aggregate: 'sum' },
    sql: 'select "Origin State", count(*) * 1e6 / population from t left join u on "Origin State" = state group by 1 order by min(t.rowid)',
  },
  'parts of dates, around week 53 and a leap day': {
    file: 'sp500-2000.csv',
    shape: {
      derive: "q = quarter(date), w = week(date), d = day(date), wd = weekday(date), n = days('2000-02-29', date)",
      where:
        'date >= 2004-12-28 and date < 2005-01-06 or date >= 2016-02-26 and date < 2016-03-03 or date >= 2019-12-27 and date < 2020-01-04',
    },
    options: { x: 'date', y: 'q, w, d, wd, n' },
    sql: `select date, (${part('%m')} + 2) / 3, ${WEEK}, ${part('%d')}, (${part('%w')} + 6) % 7 + 1, julianday(date) - julianday('2000-02-29') from t
      where date between '2004-12-28' and '2005-01-05' or date between '2016-02-26' and '2016-03-02' or date between '2019-12-27' and '2020-01-03'`,
  },
  arithmetic: {
    file: WEATHER,
    shape: {
      derive:
        'a = wind / precipitation, b = round(temp_min * 2.5) % 4, c = log(temp_min), d = bin(temp_min, 2), e = max(wind, temp_max) ^ 2',
      where: 'date < 2012-01-21',
    },
    options: { x: 'date', y: 'a, b, c, d, e' },
    sql: `select date, wind * 1.0 / precipitation, round(temp_min * 2.5) % 4, ln(temp_min * 1.0), floor(temp_min / 2.0) * 2, pow(max(wind * 1.0, temp_max * 1.0), 2)
      from t where date < '2012-01-21'`,
  },
};
