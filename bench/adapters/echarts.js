import { ScatterChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import { init, use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { COLORS } from '../schema.js';

use([ScatterChart, GridComponent, CanvasRenderer]);

// A flat typed array is ECharts' cheapest input.
function interleave(xs, ys) {
  const out = new Float64Array(xs.length * 2);
  for (let i = 0; i < xs.length; i++) {
    out[2 * i] = xs[i];
    out[2 * i + 1] = ys[i];
  }
  return out;
}

const draw = (host, series) =>
  new Promise((done) => {
    const chart = init(host);
    chart.on('finished', () => done(chart));
    chart.setOption({
      animation: false,
      color: COLORS,
      xAxis: { type: 'value', min: 'dataMin', max: 'dataMax' },
      yAxis: { type: 'value', scale: true },
      // progressive: 0, so that the first frame holds every point
      series: series.map((s) => ({ ...s, dimensions: ['x', 'y'], progressive: 0 })),
    });
  });

export const scatter = (host, [xs, ys]) =>
  draw(host, [{ type: 'scatter', data: interleave(xs, ys), large: true, symbolSize: 2 }]);
