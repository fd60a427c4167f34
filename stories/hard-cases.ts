/** Charts that are hard to draw well. The gallery shows them, and the tests check each at several widths. */

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

const chart = (tag: string, attributes: string, csv: string, children = ''): string =>
  `<${tag} ${attributes}><script type="text/csv">\n${csv}\n</script>${children}</${tag}>`;

/** Irregular but repeatable, between 0 and 1. */
const wobble = (index: number): number => Math.abs(Math.sin(index * 12.9898) * 43758.5453) % 1;

const PLACES = ['Northern', 'Coastal', 'Upper Valley', 'Metropolitan', 'South-Western'];
const BODIES = [
  'Water and Sewerage Board',
  'Transport Authority',
  'Office for Parks and Open Spaces',
  'Library Service',
  'Fire and Rescue',
  'Housing Trust',
  'Port Commission',
  'Health Partnership',
];
const LONG_NAMES = `body,budget\n${lines(40, (index) => `${PLACES[index % 5]} ${BODIES[index % 8]},${Math.round(2e5 + wobble(index + 1) * 4e6)}`)}`;

const FRUIT = [
  'Apples',
  'Pears',
  'Plums',
  'Cherries',
  'Apricots',
  'Figs',
  'Quinces',
  'Grapes',
  'Lemons',
  'Limes',
  'Peaches',
  'Melons',
];
const TWELVE = `year,${FRUIT.join()}\n${lines(9, (row) => [2016 + row, ...FRUIT.map((_, series) => Math.round(20 + series * 7 + row * (series % 4) * 2 + wobble(row * 12 + series + 1) * 9))].join())}`;

const CASH =
  'quarter,Sales,Grants,Wages,Repairs\nQ1,120,30,-80,-25\nQ2,95,0,-85,-60\nQ3,140,45,-90,10\nQ4,60,20,-95,-15';
const GAPS =
  'month,last year,this year,no data\nJan,14,16,\nFeb,11,0,\nMar,,19,\nApr,17,,\nMay,,21,\nJun,12,18,\nJul,15,22,';
const HARVEST = 'orchard,apples,pears\nNorth,120,80\nMill,95,110\nBrook,64,38';
const CLOUD = `x,y,group\n${lines(6000, (index) => `${(wobble(index + 1) + wobble(index + 7001) + (index % 3) / 2).toFixed(4)},${(wobble(index + 14001) + wobble(index + 21001) + (index % 3) / 3).toFixed(4)},${'ABC'[index % 3]}`)}`;

const REGIONS = `year,region,sales,returns\n${lines(45, (index) => `${2016 + (index % 9)},${PLACES[Math.floor(index / 9)]} ${BODIES[Math.floor(index / 9)]},${Math.round((1 + wobble(index + 1)) * 10 ** (2 + Math.floor(index / 9)))},${(wobble(index + 99) * 9).toFixed(1)}`)}`;
const TOWNS = `town,income,age,people\n${lines(60, (index) => `${FRUIT[index % 12]} ${PLACES[index % 5]},${Math.round(2e4 + wobble(index + 1) * 4e4)},${(30 + wobble(index + 61) * 20).toFixed(1)},${Math.round(1e3 + wobble(index + 121) ** 5 * 9e5)}`)}`;
const NOTES = `<chart-note x="2018">A new law</chart-note>
  <chart-note x="2019">The law is repealed after a long and bitter campaign</chart-note>
  <chart-note x="2021" x-end="2023">Drought</chart-note>
  <chart-note y="50">Target</chart-note>
  <chart-note y="80" y-end="95">A range that the growers call comfortable</chart-note>
  <chart-note x="2020" series="Plums">Late frost</chart-note>
  <chart-note x="2020" series="Pears">The same late frost, which did less harm here</chart-note>
  <chart-note x="2022" y="15">Nothing grew down here</chart-note>`;

export const HARD_CASES = {
  namedColumns: `<heat-map src="data/barley.csv" x="variety" series="site" y="yield" show-values></heat-map>`,
  longNames: chart('bar-chart', 'heading="40 long category names" sort="-value" show-values', LONG_NAMES),
  longNamesUpright: chart('bar-chart', 'heading="40 long names, kept upright" horizontal="false"', LONG_NAMES),
  cjkLabels: chart(
    'bar-chart',
    'lang="ja" heading="都道府県別の収穫量"',
    '地域,りんご,みかん\n北海道,120,5\n青森県津軽地方,410,0\n神奈川県西部,15,160\n和歌山県,8,380\n鹿児島県,2,95',
  ),
  rightToLeft: `<div dir="rtl" lang="ar">${chart('bar-chart', 'heading="المحصول حسب المدينة" horizontal show-values', 'المدينة,تمر,زيتون\nالقاهرة (مصر),120,80\nالدار البيضاء,95,110\nعمّان,64,138')}</div>`,
  rightToLeftLines: `<div dir="rtl" lang="he">${chart('line-graph', 'heading="גשם לפי שנה"', 'שנה,תל אביב,ירושלים (מרכז)\n2020,540,610\n2021,480,450\n2022,590,520\n2023,430,560')}</div>`,
  twelveLines: chart('line-graph', 'heading="12 series"', TWELVE),
  twelveStacked: chart('bar-chart', 'heading="12 series, stacked" stacked', TWELVE),
  mixedSignBars: chart('bar-chart', 'heading="Mixed-sign stacks" stacked show-values', CASH),
  mixedSignGroups: chart('bar-chart', 'heading="Mixed signs, side by side" show-values y-rule="100"', CASH),
  shares: chart('bar-chart', 'heading="Shares" stacked="percent" horizontal show-values', HARVEST),
  stackedAreas: chart('line-graph', 'heading="Stacked areas" stacked y="Apples, Pears, Plums, Cherries"', TWELVE),
  gaps: chart('line-graph', 'heading="Gaps, a lone point and an empty series" y="last year, this year, no data"', GAPS),
  steps: chart('line-graph', 'heading="Steps, filled, with points" y="this year" step area points', GAPS),
  onePoint: chart('line-graph', 'heading="One point"', 'day,visitors\n2024-03-05,42'),
  oneBar: chart('bar-chart', 'heading="One bar"', 'city,visitors\nOslo,42'),
  oneMarker: chart('scatter-plot', 'heading="One marker"', 'height,weight\n1.8,75'),
  constant: chart(
    'line-graph',
    'heading="Constant values"',
    `year,rate\n${lines(6, (index) => `${2019 + index},2.5%`)}`,
  ),
  zeros: chart('bar-chart', 'heading="Nothing but zeros" show-values', 'team,goals\nOtters,0\nHerons,0'),
  tiny: chart(
    'line-graph',
    'heading="Around 1e-9"',
    `step,metres\n${lines(12, (index) => `${index},${(1 + wobble(index + 1) * 4).toFixed(2)}e-9`)}`,
  ),
  huge: chart('bar-chart', 'heading="Around 1e15" show-values', 'body,joules\nAlpha,1e15\nBeta,3.2e15\nGamma,2.45e15'),
  tinyAndHuge: chart(
    'scatter-plot',
    'heading="1e-9 to 1e15, on log scales" x-scale="log" y-scale="log"',
    `size,energy\n${lines(13, (index) => `${index * index},1e${index * 2 - 9}`)}`,
  ),
  seconds: chart(
    'line-graph',
    'heading="Seconds"',
    `time,load\n${lines(50, (index) => `${new Date(Date.UTC(2023, 11, 31, 23, 59, 35 + index)).toISOString()},${(40 + wobble(index + 1) * 30).toFixed(1)}`)}`,
  ),
  centuries: chart(
    'line-graph',
    'heading="Centuries"',
    `date,people\n${lines(19, (index) => `${1100 + index * 50}-06-15,${Math.round(3e8 * 1.02 ** (index * index * 0.5))}`)}`,
  ),
  newestFirst: chart(
    'line-graph',
    'heading="Newest row first" points',
    'day;balance\n28.03.2023;1.242,20 €\n15.03.2023;1.250,00 €\n02.03.2023;-900,00 €\n17.02.2023;310,50 €',
  ),
  manyDates: chart(
    'bar-chart',
    'heading="Ninety daily bars"',
    `day,rain\n${lines(90, (index) => `${new Date(Date.UTC(2023, 10, 1 + index)).toISOString().slice(0, 10)},${(wobble(index + 1) ** 3 * 30).toFixed(1)}`)}`,
  ),
  cloud: chart('scatter-plot', 'heading="6,000 points" series="group" zoom', CLOUD),
  markup: chart('bar-chart', 'heading="<i>Markup</i> & text"', 'name,<u>n</u>\n<b>x</b>,3\n<img src=x>,5\na & b,4'),
  trend: chart(
    'line-graph',
    'heading="A trend and a band" y="Apples, Limes" smooth="3" band="minmax" trend="linear"',
    TWELVE,
  ),
  errorBars: chart('bar-chart', 'heading="Error bars" x="group" y="x, y" error-bars="sd" show-values', CLOUD),
  histogram: chart('histogram-chart', 'heading="A histogram with fits" series="group" fit="gamma" bins="12"', CLOUD),
  constantHistogram: chart('histogram-chart', 'heading="A histogram of one value" fit="normal"', 'n\n5\n5'),
  boxes: chart('box-plot', 'heading="Twelve boxes"', TWELVE),
  twelvePanels: chart('line-graph', 'heading="12 panels, with notes" split', TWELVE, NOTES),
  ownScales: chart(
    'bar-chart',
    'heading="Long titles, own scales and a second axis" x="year" y="sales" facet="region" facet-scale="own" facet-columns="5"',
    REGIONS,
    '<chart-layer y="returns" axis="second"></chart-layer>',
  ),
  flatPanels: chart(
    'bar-chart',
    'heading="Flat bars in panels" split horizontal show-values',
    CASH,
    '<chart-note y="100">Plan</chart-note>',
  ),
  histogramPanels: chart('histogram-chart', 'heading="Histograms in panels" facet="group" fit="normal"', CLOUD),
  crowdedNotes: chart('line-graph', 'heading="Eight notes" y="Apples, Pears, Plums, Melons"', TWELVE, NOTES),
  notesOnAStack: chart(
    'bar-chart',
    'heading="Notes with no room" y="Apples, Pears, Plums" stacked show-values',
    TWELVE,
    NOTES,
  ),
  flatSecondAxis: chart(
    'bar-chart',
    'heading="Flat, with a target and a second axis" y="Sales" horizontal show-values',
    CASH,
    '<chart-layer mark="tick" y="Grants"></chart-layer><chart-layer mark="point" y="Wages" axis="second"></chart-layer><chart-note y="100">Plan</chart-note>',
  ),
  bubbleKeys: chart(
    'scatter-plot',
    'heading="Two keys, and names" size="people" label="town" color-by="age" color-steps="9"',
    TOWNS,
  ),
  neighbours: chart(
    'bar-chart',
    'heading="Highlighted neighbours" horizontal="false" highlight="Coastal Transport Authority, Upper Valley Office for Parks and Open Spaces"',
    LONG_NAMES,
  ),
  flexParent: `<div style="display: flex; gap: 16px">${chart('line-graph', 'heading="In a flex row" y="apples"', HARVEST)}<p style="flex: none; margin: 0">Text</p></div>`,
  gridParent: `<div style="display: grid; grid-template-columns: 1fr"><div>${chart('bar-chart', 'heading="In a grid, 16em high" style="height: 16em"', HARVEST)}</div></div>`,
  closedDetails: `<details><summary>A chart that starts hidden</summary>${chart('bar-chart', 'heading="Drawn when shown"', HARVEST)}</details>`,
  overflowHidden: `<div style="overflow: hidden; transform: translateX(0)">${chart('line-graph', 'heading="Its tooltip is not clipped" style="--chartbook-height: 130px"', TWELVE)}</div>`,
};
