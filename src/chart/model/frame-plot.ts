import type { MessageKey } from '../../messages/english/all.js';
import { isCategoryAxis } from '../axes/axis.js';
import { once, type Plot } from '../plot.js';
import { frameTable, type Frame } from './frame.js';
import type { Subject } from './subject.js';
import { summarize } from './summary.js';
import { finestWindow, type XAxis } from './x-axis.js';

type Shared = Pick<
  Plot,
  | 'series'
  | 'legend'
  | 'title'
  | 'summary'
  | 'remarks'
  | 'notices'
  | 'plotted'
  | 'statistics'
  | 'detail'
  | 'formatX'
  | 'finestX'
>;

/** The parts of a plot that bar charts and line graphs work out alike. */
export function framePlot(subject: Subject, frame: Frame, { axis, format }: XAxis, kind: MessageKey): Shared {
  const { series } = frame;
  const { xTitle, yTitle } = subject;
  const categoryCount = isCategoryAxis(axis) ? axis.count : undefined;
  return {
    series,
    legend: subject.sources,
    title: subject.title('chart.by'),
    summary: once(() =>
      summarize({
        kind,
        xTitle,
        yTitle,
        series,
        categoryCount,
        formatX: format,
        formatValue: (point) => subject.valueText(series[point.series], point.index),
      }),
    ),
    formatX: format,
    finestX: finestWindow(axis),
    remarks: subject.remarks,
    statistics: subject.statistics,
    notices: subject.notices,
    plotted: once(() => frameTable(frame)),
    detail: (point) => subject.detail(series[point.series], point.index),
  };
}
