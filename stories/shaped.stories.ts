import { SHAPED } from './shaped.js';

export default { title: 'Gallery/Shaped data' };

export const WeatherByMonth = () => SHAPED.weatherByMonth;
export const StrikesByYear = () => SHAPED.strikesByYear;
export const IndexedStocks = () => SHAPED.indexedStocks;
export const RatePerHead = () => SHAPED.ratePerHead;
export const LargestSeries = () => SHAPED.largestSeries;
export const LocalTimes = () => SHAPED.localTimes;
