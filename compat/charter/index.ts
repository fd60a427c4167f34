// The entry `chartbook/compat/charter`. Nothing runs on import.
export { Analyser } from './analyser/analyser.js';
export type { DataConfig, FileConfig, Rows } from './analyser/types.js';
export { Charter } from './charts/charter.js';
export type { ChartData, DataSeries, NumericAxisConfig, QualitativeAxisConfig } from './charts/types.js';
export { Stats } from './stats.js';
