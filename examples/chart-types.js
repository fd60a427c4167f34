// The types of chart that Chartbook claims, under the names that Datawrapper and the Financial Times' Visual Vocabulary
// give them. The gallery page and Storybook show these, and the tests check each.

const GAPMINDER = 'src="data/gapminder-health-income.csv" note="Data: Gapminder Foundation"';
const WEATHER = 'src="data/seattle-weather.csv" note="Data: NOAA"';
const IOWA = 'src="data/iowa-electricity.csv" note="Data: U.S. Energy Information Administration"';
const BARLEY = 'src="data/barley.csv" y="yield" aggregate="mean" note="Data: Minnesota barley trials, 1931 and 1932"';
const INCOME = 'src="data/household-income.csv" note="Data: U.S. Census Bureau, 2013"';
const JOBS = 'note="Data: U.S. Bureau of Labor Statistics"';
const SOUTH_ASIA = `where="region = 'south_asia'"`;
const NORTHEAST = `where="region = 'northeast'"`;

/** Each has a title, its names at `datawrapper` and in the `vocabulary`, and its markup. */
export const CHART_TYPES = {
  bar: {
    title: 'Bars',
    datawrapper: 'bar',
    vocabulary: 'bar',
    markup: `<bar-chart ${GAPMINDER}
  ${SOUTH_ASIA} y="health" horizontal
  heading="Life expectancy in South Asia, in years">
</bar-chart>`,
  },
  orderedBar: {
    title: 'Ranked bars',
    vocabulary: 'ordered bar',
    markup: `<bar-chart ${GAPMINDER}
  y="population" sort="-value" limit="8" horizontal
  heading="The most populous countries">
</bar-chart>`,
  },
  column: {
    title: 'Columns',
    datawrapper: 'column',
    vocabulary: 'column',
    markup: `<bar-chart ${WEATHER}
  x="date" x-period="year" y="precipitation" aggregate="sum"
  heading="Rain in Seattle, in mm">
</bar-chart>`,
  },
  orderedColumn: {
    title: 'Ranked columns',
    vocabulary: 'ordered column',
    markup: `<bar-chart ${WEATHER}
  x="weather" aggregate="count" sort="-value"
  heading="Days of each kind of weather in Seattle">
</bar-chart>`,
  },
  pairedColumn: {
    title: 'Grouped columns',
    datawrapper: 'grouped column',
    vocabulary: 'paired column',
    markup: `<bar-chart ${WEATHER}
  x="date" x-period="year" y="temp_min, temp_max" aggregate="mean"
  heading="Seattle's mean daily low and high, in °C">
</bar-chart>`,
  },
  pairedBar: {
    title: 'Grouped bars',
    vocabulary: 'paired bar',
    markup: `<bar-chart ${BARLEY}
  x="site" series="year" horizontal
  heading="Barley yields, in bushels an acre">
</bar-chart>`,
  },
  stackedBar: {
    title: 'Stacked bars',
    datawrapper: 'stacked bars',
    markup: `<bar-chart ${INCOME}
  ${NORTHEAST} x="state" stacked horizontal
  heading="Households by income">
</bar-chart>`,
  },
  stackedColumn: {
    title: 'Stacked columns',
    datawrapper: 'stacked column',
    vocabulary: 'stacked column',
    markup: `<bar-chart ${IOWA}
  x="year" stacked
  heading="Iowa's electricity, in GWh">
</bar-chart>`,
  },
  splitBars: {
    title: 'Split bars',
    datawrapper: 'split bars',
    markup: `<bar-chart ${GAPMINDER}
  ${SOUTH_ASIA} y="income, health" split facet-scale="own" horizontal
  heading="Income and life expectancy in South Asia">
</bar-chart>`,
  },
  bullet: {
    title: 'Bullet bars',
    datawrapper: 'bullet bars',
    markup: `<bar-chart ${INCOME}
  ${NORTHEAST} x="state" y="Over $100k" sort="-value" horizontal
  heading="Rich households, against poor ones">
  <chart-layer mark="tick" y="Under $25k"></chart-layer>
</bar-chart>`,
  },
  divergingBar: {
    title: 'Bars either side of zero',
    vocabulary: 'diverging bar',
    markup: `<bar-chart src="data/us-employment.csv" ${JOBS}
  x="month" x-period="year" y="nonfarm_change" aggregate="sum" horizontal
  heading="US jobs gained and lost, in thousands">
</bar-chart>`,
  },
  divergingStack: {
    title: 'Diverging stacks',
    vocabulary: 'diverging stacked bar',
    markup: `<bar-chart ${INCOME}
  ${NORTHEAST} x="state" diverging="$25k to $50k, Under $25k"
  colors="Under $25k: #b35806, $25k to $50k: #e0a04a, $50k to $100k: #6aa6cf, Over $100k: #2166ac"
  heading="Households under and over $50,000">
</bar-chart>`,
  },
  spine: {
    title: 'Spine',
    vocabulary: 'spine',
    markup: `<bar-chart ${INCOME}
  ${NORTHEAST} x="state" y="Under $25k, Over $100k"
  diverging="Under $25k" show-values
  heading="Poor and rich households">
</bar-chart>`,
  },
  pyramid: {
    title: 'Population pyramid',
    vocabulary: 'population pyramid',
    markup: `<bar-chart src="data/us-ages.csv" note="Data: IPUMS USA"
  x="age" y="people" series="sex" diverging="Men"
  heading="Americans by age in 2000">
</bar-chart>`,
  },
  waterfall: {
    title: 'Waterfall',
    vocabulary: 'waterfall',
    markup: `<bar-chart src="data/job-changes.csv" ${JOBS}
  waterfall
  heading="US jobs lost in 2009, in thousands">
</bar-chart>`,
  },
  seismogram: {
    title: 'Seismogram',
    vocabulary: 'seismogram',
    markup: `<bar-chart ${WEATHER}
  x="date" y="precipitation" where="date >= 2015-10-01"
  heading="Each day's rain in Seattle, in mm">
</bar-chart>`,
  },
  line: {
    title: 'Lines',
    datawrapper: 'line',
    vocabulary: 'line',
    markup: `<line-graph ${IOWA}
  heading="Iowa's electricity, in GWh">
</line-graph>`,
  },
  multipleLines: {
    title: 'A panel for each line',
    datawrapper: 'multiple lines',
    markup: `<line-graph ${IOWA}
  facet="source"
  heading="Iowa's electricity, in GWh">
</line-graph>`,
  },
  area: {
    title: 'Areas',
    datawrapper: 'area',
    vocabulary: 'area',
    markup: `<line-graph ${IOWA}
  area stacked
  heading="Iowa's electricity, in GWh">
</line-graph>`,
  },
  slope: {
    title: 'Slopes',
    vocabulary: 'slope',
    markup: `<line-graph ${BARLEY}
  x="year" series="site" points
  heading="Only Morris had a better harvest in 1932">
</line-graph>`,
  },
  lineAndColumn: {
    title: 'A line over columns',
    vocabulary: 'line and column',
    markup: `<bar-chart src="data/seattle-months.csv" note="Data: NOAA"
  x="month" y="Rain" y-label="Rain, mm"
  heading="Seattle's summers are warm and dry">
  <chart-layer mark="line" y="Daily high" axis="second" y-label="Daily high, °C"></chart-layer>
</bar-chart>`,
  },
  fan: {
    title: 'Fan chart',
    vocabulary: 'fan chart',
    markup: `<line-graph src="data/budget-forecast.csv" note="Data: U.S. Office of Management and Budget"
  y="Actual, Forecast" y-low="low estimate" y-high="high estimate" y-label="Billions of dollars"
  heading="The US federal balance, and the 2010 forecast">
</line-graph>`,
  },
  cumulative: {
    title: 'Cumulative curve',
    vocabulary: 'cumulative curve',
    markup: `<line-graph ${WEATHER}
  x="temp_max" aggregate="count" transform="cumulative" x-label="Daily high, °C"
  heading="Days in Seattle that were no warmer than this">
</line-graph>`,
  },
  scatter: {
    title: 'Scatter plot',
    datawrapper: 'scatter',
    vocabulary: 'scatterplot',
    markup: `<scatter-plot ${GAPMINDER}
  x="income" x-scale="log" y="health"
  heading="Richer countries live longer">
</scatter-plot>`,
  },
  bubble: {
    title: 'Bubbles',
    vocabulary: 'bubble',
    markup: `<scatter-plot ${GAPMINDER}
  x="income" x-scale="log" y="health" size="population" label="country"
  heading="Richer countries live longer">
</scatter-plot>`,
  },
  connected: {
    title: 'Connected scatter plot',
    vocabulary: 'connected scatterplot',
    markup: `<scatter-plot src="data/driving.csv" note="Data: U.S. EIA and Federal Highway Administration"
  x="miles" y="gas" label="year" connected
  x-label="Miles driven per person" y-label="Dollars a gallon"
  heading="Americans drove less when fuel was dear">
</scatter-plot>`,
  },
  histogram: {
    title: 'Histogram',
    vocabulary: 'histogram',
    markup: `<histogram-chart ${WEATHER}
  x="wind"
  heading="Days in Seattle by wind speed, in m/s">
</histogram-chart>`,
  },
  box: {
    title: 'Box plot',
    vocabulary: 'boxplot',
    markup: `<box-plot ${WEATHER}
  x="weather" y="temp_max"
  heading="Seattle's daily high, in °C">
</box-plot>`,
  },
  strip: {
    title: 'Dot strips',
    vocabulary: 'dot strip',
    markup: `<dot-plot ${GAPMINDER}
  x="region" y="health"
  heading="Life expectancy of each country, in years">
</dot-plot>`,
  },
  dots: {
    title: 'Dot plot',
    datawrapper: 'dot plot',
    vocabulary: 'dot plot',
    markup: `<dot-plot ${BARLEY}
  x="variety" series="year" sort="-value"
  heading="Barley yields, in bushels an acre">
</dot-plot>`,
  },
  range: {
    title: 'Range plot',
    datawrapper: 'range plot',
    markup: `<dot-plot ${WEATHER}
  x="weather" y="temp_min, temp_max" aggregate="mean" connect="range" sort="-value"
  heading="Seattle's mean low and high, in °C">
</dot-plot>`,
  },
  arrow: {
    title: 'Arrow plot',
    datawrapper: 'arrow plot',
    markup: `<dot-plot ${BARLEY}
  x="site" series="year" connect="arrow"
  heading="Only Morris had a better harvest in 1932">
</dot-plot>`,
  },
  lollipop: {
    title: 'Lollipops',
    vocabulary: 'lollipop',
    markup: `<dot-plot ${GAPMINDER}
  y="income" sort="-value" limit="8" connect="stem"
  heading="The highest incomes per person, in dollars">
</dot-plot>`,
  },
  timeline: {
    title: 'Timeline',
    vocabulary: 'Priestley timeline',
    markup: `<dot-plot src="data/monarchs.csv" note="Data: The Royal Household (OGL 3.0)"
  types="start: date, end: date" connect="range"
  heading="England's rulers">
</dot-plot>`,
  },
  pie: {
    title: 'Pie',
    datawrapper: 'pie',
    vocabulary: 'pie',
    markup: `<pie-chart ${GAPMINDER}
  x="country" y="population"
  heading="Where people live">
</pie-chart>`,
  },
  donut: {
    title: 'Donut',
    datawrapper: 'donut',
    vocabulary: 'donut',
    markup: `<pie-chart ${WEATHER}
  x="weather" aggregate="count" donut
  heading="Four years of days in Seattle">
</pie-chart>`,
  },
  pies: {
    title: 'Several pies',
    datawrapper: 'multiple pies',
    markup: `<pie-chart ${IOWA}
  x="source" facet="year" where="year = 2001-01-01 or year = 2017-01-01"
  heading="Iowa turned to the wind">
</pie-chart>`,
  },
  donuts: {
    title: 'Several donuts',
    datawrapper: 'multiple donuts',
    markup: `<pie-chart ${IOWA}
  x="source" facet="year" where="year >= 2014-01-01" donut
  heading="Iowa's electricity, in GWh">
</pie-chart>`,
  },
  election: {
    title: 'Election donut',
    datawrapper: 'election donut',
    vocabulary: 'arc',
    markup: `<pie-chart half donut note="Data: Federal Returning Officer"
  colors="Left: purple, SPD: crimson, Greens: green, FDP: gold, CDU/CSU: dimgray, AfD: steelblue"
  heading="The Bundestag elected in 2021">
  party,   seats
  Left,    39
  SPD,     206
  Greens,  118
  SSW,     1
  FDP,     92
  CDU/CSU, 197
  AfD,     83
</pie-chart>`,
  },
  heat: {
    title: 'Heat map',
    vocabulary: 'XY heatmap',
    markup: `<heat-map src="data/unemployment-by-industry.csv" ${JOBS}
  x="month" series="industry" y="rate"
  heading="US unemployment, in per cent">
</heat-map>`,
  },
  calendar: {
    title: 'Calendar',
    vocabulary: 'calendar heatmap',
    markup: `<heat-map ${WEATHER}
  y="temp_max" calendar where="date >= 2014-01-01"
  heading="Seattle's daily high, in °C">
</heat-map>`,
  },
  choropleth: {
    title: 'Choropleth',
    datawrapper: 'choropleth',
    vocabulary: 'choropleth',
    markup: `<geo-map ${GAPMINDER}
  x="country" y="health" zoom
  heading="Life expectancy, in years">
</geo-map>`,
  },
  symbolMap: {
    title: 'Symbol map',
    datawrapper: 'symbol map',
    vocabulary: 'symbol map',
    markup: `<geo-map src="data/population_engineers_hurricanes.csv" note="Data: U.S. Census Bureau, 2016"
  shapes="us-states" x="state" size="population" where="state != 'Puerto Rico'"
  heading="The population of each state">
</geo-map>`,
  },
  table: {
    title: 'Table',
    datawrapper: 'table',
    markup: `<data-table src="data/gapminder-health-income.csv"
  page-size="5" sort="-health"
  heading="Countries, by Gapminder's figures">
</data-table>`,
  },
};
