export const WEATHER = { src: 'data/seattle-weather.csv', note: 'Data: NOAA' };
export const GAPMINDER = { src: 'data/gapminder-health-income.csv', note: 'Data: Gapminder Foundation' };
export const IOWA = { src: 'data/iowa-electricity.csv', note: 'Data: U.S. Energy Information Administration' };
export const STRIKES = { src: 'data/birdstrikes.csv', note: 'Data: FAA Wildlife Strike Database' };
export const ZIP_CODES = { src: 'data/zipcodes.csv', note: 'Data: GeoNames' };
export const HARVEST = { content: 'orchard, apples, pears\nNorth, 120, 80\nMill, 95, 110\nBrook, 64, 38' };
export const STOCKS = { src: 'data/stocks.csv', note: 'Data: vega-datasets' };
export const WARMING = { src: 'data/global-temp.csv', note: 'Data: NASA Goddard Institute for Space Studies' };
export const TWO_CITIES = { src: 'data/weather.csv', note: 'Data: NOAA' };

/** One cell is no number, which gets a warning. */
export const ODD_CELL = { content: 'wind, kites\n2, 12\n3, <1\n4, 30\n5, 64\n6, 81\n7, 58' };

/** A file whose bytes never come. */
export const ENDLESS = { data: Object.assign(new Blob(['never read']), { stream: () => new ReadableStream() }) };
