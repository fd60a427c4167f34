import { badOption, callAuthors, flagOrChoice, isOn, isUnset, wholeOption } from '../options/checks.js';
import { phrase } from '../messages/phrase.js';
import type { Value } from '../table/column.js';
import type { NameList } from '../table/names.js';
import type { Table } from '../table/table.js';

/** Chart options, as an element's properties hold them: each is an attribute's string or a typed value. */

export type Flag = boolean | string;
export type AxisValue = number | Date | string;
export type AxisValues = AxisValue | readonly AxisValue[];
/** Declared as a method, so that an author who knows the column's type may say so: `(year: number) => …`. */
export type ValueFormat<Given = Value> = string | { format(value: Given): string }['format'];

/** The `detail` of `point-select`, and what `pointColor` is asked about. */
export interface PointDetail {
  readonly x: Value;
  readonly y: number | null;
  readonly series: string;
  /** The panel's value. It is there only if the chart has a `facet`. */
  readonly facet?: Value;
  /** The source rows behind the mark. */
  readonly rows: Table;
}

export type Colors = string | readonly string[] | Readonly<Record<string, string>>;
export type PointColor = (point: PointDetail & { readonly index: number }) => string | null | undefined;

export interface ChartOptions {
  readonly x?: string;
  readonly y?: NameList;
  readonly series?: string;
  readonly aggregate?: string;
  readonly weight?: string;
  readonly xPeriod?: string;
  readonly transform?: string;
  readonly order?: NameList;
  readonly seriesLimit?: number | string;
  readonly other?: Flag;
  readonly xLabel?: string;
  readonly yLabel?: string;
  readonly xMin?: AxisValue;
  readonly xMax?: AxisValue;
  readonly yMin?: AxisValue;
  readonly yMax?: AxisValue;
  readonly xScale?: string;
  readonly yScale?: string;
  readonly xTicks?: AxisValues;
  readonly yTicks?: AxisValues;
  readonly xGrid?: AxisValues;
  readonly yGrid?: AxisValues;
  readonly xFormat?: ValueFormat;
  readonly yFormat?: ValueFormat<number>;
  readonly yRule?: AxisValues;
  readonly pointColor?: PointColor;
  readonly colors?: Colors;
  readonly legend?: string;
  readonly facet?: string;
  readonly split?: Flag;
  readonly facetScale?: string;
  readonly facetColumns?: number | string;
  readonly highlight?: NameList;
  readonly colorBy?: string;
  readonly colorScale?: string;
  readonly colorSteps?: AxisValues;
  readonly yLow?: NameList;
  readonly yHigh?: NameList;
}

/** A `<chart-note>`. */
export interface NoteOptions {
  readonly text: string;
  readonly x?: AxisValue;
  readonly y?: AxisValue;
  readonly xEnd?: AxisValue;
  readonly yEnd?: AxisValue;
  readonly series?: string;
  readonly facet?: string;
}

/** A `<chart-layer>`. */
export interface LayerOptions extends Pick<ChartOptions, 'y' | 'aggregate' | 'yLabel' | 'yFormat' | 'yMin' | 'yMax'> {
  readonly mark?: string;
  readonly axis?: string;
}

export function propertyOf(attribute: string): string {
  return attribute.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** The options, with some set as if the author had. They are an element's own properties, which cannot be copied. */
export function withOptions<Options extends object>(
  options: Options,
  changes: Readonly<Record<string, unknown>>,
): Options {
  return new Proxy({} as Options, {
    get: (_, name: string) => (Object.hasOwn(changes, name) ? changes[name] : Reflect.get(options, name)),
  });
}

export function attributeOf(property: string): string {
  return property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** A flag that is undefined when it is not set at all, so that the chart can decide. */
export function triState(value: Flag | null | undefined): boolean | undefined {
  return value === undefined || value === null ? undefined : isOn(value);
}

export type Stacking = 'none' | 'sum' | 'percent';

export function stackingOption(value: Flag | undefined): Stacking {
  return flagOrChoice('stacked', value, ['sum', 'percent']) ?? 'none';
}

/** The length of the trailing mean, or undefined if there is none. */
export function smoothOption(value: number | string | undefined): number | undefined {
  if (value === '') throw badOption('smooth', value, phrase('allowed.whole', { least: 1 }));
  const window = wholeOption('smooth', value, 1);
  return window === 1 ? undefined : window;
}

/** Calls an author's format function, which is trusted to take whatever its column holds. */
export function callFormat(option: string, format: (value: never) => string, value: Value): string {
  return String(callAuthors(option, value, () => format(value as never)) ?? '');
}

/** The name of the first of these attributes that is set. */
export function firstSet(given: Readonly<Record<string, unknown>>): string | undefined {
  return Object.keys(given).find((name) => !isUnset(given[name]));
}
