/** Null, a blank and text that is no number are gaps. */
export type PointValue = number | string | null | undefined;

export interface DataSeries {
  readonly name?: string;
  readonly color?: string;
  readonly dataPoints: readonly (PointValue | { readonly value: PointValue; readonly color?: string })[];
}

export interface ChartData {
  readonly title?: string;
  readonly showLegend?: boolean;
  readonly labels: readonly (string | number)[];
  readonly dataSeries: readonly DataSeries[];
  readonly showTooltips?: boolean;
  readonly stacked?: boolean;
  readonly horizontal?: boolean;
  readonly smoothing?: number;
}

export interface NumericAxisConfig {
  readonly label?: string;
  readonly values?: number;
  readonly valuesAt?: readonly number[];
  readonly gridlines?: number | null;
  readonly toFixed?: number;
  readonly percentage?: boolean;
  readonly roundTo?: number | null;
  readonly min?: number | null;
  readonly max?: number | null;
  readonly horizontal?: boolean;
}

export interface QualitativeAxisConfig {
  readonly label?: string;
  readonly valuesEvery?: number;
  readonly valuesSkip?: number;
  readonly gridlinesEvery?: number | null;
  readonly gridlinesSkip?: number | null;
}

export type ChartArguments = [
  chartData: ChartData,
  dependentAxisConfig?: NumericAxisConfig | null,
  independentAxisConfig?: QualitativeAxisConfig | null,
];
