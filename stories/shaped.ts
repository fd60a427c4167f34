/** Charts whose files are not yet the table that they need. Attributes alone do the rest. */

export const SHAPED = {
  weatherByMonth: `<bar-chart src="data/seattle-weather.csv" x-period="month-of-year" series="weather" aggregate="count"
  stacked="percent" order="sun, fog, drizzle, rain, snow" colors="sun: #c98500, fog: #949494, drizzle: #019bc5, rain: #2e6bc5, snow: #9065bf"
  rename="sun: Sun, fog: Fog, drizzle: Drizzle, rain: Rain, snow: Snow" y-label="Share of days"
  heading="Seattle's sun comes in summer" description="Days by kind of weather, 2012 to 2015" note="Data: NOAA">
</bar-chart>`,

  strikesByYear: `<bar-chart src="data/birdstrikes.csv" x="Flight Date" x-period="year" aggregate="count" y-label="Strikes"
  heading="More bird strikes are reported" note="Data: Federal Aviation Administration">
</bar-chart>`,

  indexedStocks: `<line-graph src="data/stocks.csv" y="price" where="date >= 2005-01-01" transform="index:2005-01"
  rename="price: Share price, AAPL: Apple, AMZN: Amazon, GOOG: Google, MSFT: Microsoft"
  heading="Apple pulled ahead" note="Data: vega-datasets">
</line-graph>`,

  ratePerHead: `<csv-data id="states" src="data/population_engineers_hurricanes.csv"></csv-data>
<csv-data id="strikes" src="data/birdstrikes.csv" where='"Origin State" != DC'></csv-data>
<bar-chart from="strikes" join="states" join-on="Origin State = state" derive="rate = 1000000 / population"
  x="Origin State" y="rate" aggregate="sum" sort="-value" limit="10" horizontal show-values formats="rate: fixed:0"
  y-label="Strikes per million people" heading="Hawaii has the most bird strikes per head" description="In a sample of reports from 28 states, 1990 to July 2002"
  note="Data: Federal Aviation Administration, U.S. Census Bureau">
</bar-chart>`,

  largestSeries: `<line-graph src="data/unemployment-by-industry.csv" y="thousands" series-limit="4" other stacked
  y-label="Thousands of people" heading="Four industries have half of the unemployed" note="Data: U.S. Bureau of Labor Statistics">
</line-graph>`,

  localTimes: `<line-graph time-zone="Europe/Berlin" x-period="hour" aggregate="sum" points formats="load: suffix: kW" heading="The night when the clocks went back">
  time, load
  2024-10-26T22:00Z, 41
  2024-10-26T23:00Z, 38
  2024-10-27T00:00Z, 36
  2024-10-27T01:00Z, 35
  2024-10-27T02:00Z, 35
  2024-10-27T03:00Z, 37
  2024-10-27T04:00Z, 44
</line-graph>`,
};
