/** Charts of the kinds that newspapers publish, made with markup alone. The gallery shows them, and the tests check each. */

const RECESSION = '<chart-note x="2007-12" x-end="2009-06">Recession</chart-note>';
const UNEMPLOYMENT = 'src="data/unemployment-by-industry.csv" y="rate" note="Data: U.S. Bureau of Labor Statistics"';

export const PUBLISHED = {
  highlightedLine: `<line-graph ${UNEMPLOYMENT} highlight="Construction" y-label="Per cent"
  heading="Builders were hit hardest" description="Unemployment in 14 US industries">
  ${RECESSION}
</line-graph>`,

  panels: `<line-graph ${UNEMPLOYMENT} facet="industry" area y-label="Per cent"
  heading="No industry was spared" description="Unemployment in 14 US industries">
  ${RECESSION}
</line-graph>`,

  bubbles: `<scatter-plot src="data/gapminder-health-income.csv" x="income" y="health" x-scale="log"
  size="population" label="country" highlight="China, India, United States"
  x-label="Income per person" x-format="currency:USD" y-label="Life expectancy, years"
  heading="Richer countries live longer" note="Data: Gapminder Foundation">
</scatter-plot>`,

  barsUnderLine: `<bar-chart src="data/seattle-months.csv" x="month" y="Rain" y-label="Rain, mm"
  heading="Seattle's summers are warm and dry" note="Data: NOAA">
  <chart-layer mark="line" y="Daily high" axis="second" y-label="Daily high, °C"></chart-layer>
</bar-chart>`,

  forecast: `<line-graph src="data/budget-forecast.csv" y="Actual, Forecast" y-low="low estimate" y-high="high estimate"
  y-label="Billions of dollars" heading="The 2010 budget expected the deficit to halve"
  description="US federal balance. The band is as wide as the misses of earlier forecasts"
  note="Data: U.S. Office of Management and Budget">
  <chart-note x="2000" series="Actual">The largest surplus</chart-note>
</line-graph>`,

  coloredBars: `<bar-chart src="data/global-temp.csv" x="year" y="temp" color-by="temp" y-label="°C"
  heading="The world is warming" description="Difference from the average of 1951 to 1980"
  note="Data: NASA Goddard Institute for Space Studies">
</bar-chart>`,
};
