// These run in the page, each from its own text.

/** Orders in no order, over two years. */
export function madeRows(count) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const column = (make) => Array.from({ length: count }, make);
  return {
    time: column(() => new Date(Date.UTC(2023, 0) + Math.floor(random() * 730 * 86_400) * 1000)),
    product: column(() => `Product ${Math.floor(random() ** 2 * 12)}`),
    amount: column(() => Math.round((random() + random()) * 5000) / 100),
    minutes: column(() => Math.round((random() + random() + random()) * 100) / 10),
  };
}

/** A drag across one of four charts. Each step changes the brush, and ends when all four are laid out. */
export async function brushSteps(data, tag) {
  const [main, table] = [document.querySelector('main'), globalThis.Chartbook.Table.from(data)];
  const started = performance.now();
  main.innerHTML = `<csv-data id="s"></csv-data><div class="tiles" style="grid-template-columns: 1fr 1fr">
    <line-graph from="s" x="time" y="amount" x-period="day" aggregate="sum" brush></line-graph>
    <histogram-chart from="s" x="amount" bins="50" brush></histogram-chart>
    <histogram-chart from="s" x="minutes" bins="30" brush></histogram-chart>
    <bar-chart from="s" x="product" aggregate="count" brush></bar-chart></div>`;
  main.firstChild.data = table;
  const [charts, brushed] = [[...main.querySelectorAll('[from]')], main.querySelector(tag)];
  const settled = async () => {
    for (const chart of charts) await chart.ready;
    return main.offsetHeight;
  };
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  await settled();
  const start = performance.now() - started;
  const plot = brushed.shadowRoot.querySelector('[role=slider]');
  const { left, top, width, height } = plot.getBoundingClientRect();
  const send = (type, share) =>
    plot.dispatchEvent(
      new PointerEvent(type, {
        bubbles: true,
        pointerType: 'mouse',
        buttons: 1,
        clientX: left + width * share,
        clientY: top + height / 2,
      }),
    );
  const read = () => JSON.stringify(charts[3].plotted.toRows());
  const steps = [];
  send('pointerdown', 0.1);
  for (let step = 1; step <= 25; step++) {
    await frame();
    const [before, begun] = [read(), performance.now()];
    send('pointermove', 0.1 + step * 0.032);
    await settled();
    steps.push(performance.now() - begun);
    if (read() === before) throw new Error(`Step ${step} changed nothing.`);
  }
  return { start, steps };
}

export function crossfilterSteps(data) {
  const rows = data.time.map((time, row) => ({
    time: Number(time),
    product: data.product[row],
    amount: data.amount[row],
    minutes: data.minutes[row],
  }));
  const started = performance.now();
  const all = globalThis.crossfilter(rows);
  const [time, amount, minutes, product] = ['time', 'amount', 'minutes', 'product'].map((name) =>
    all.dimension((row) => row[name]),
  );
  const groups = [
    time.group((ms) => Math.floor(ms / 864e5)).reduceSum((row) => row.amount),
    amount.group((value) => value >> 1),
    minutes.group(Math.floor),
    product.group(),
  ];
  const read = () => groups.map((group) => group.all());
  read();
  const start = performance.now() - started;
  const steps = Array.from({ length: 25 }, (_, step) => {
    const begun = performance.now();
    amount.filterRange([10, 13.2 + step * 3.2]);
    read();
    return performance.now() - begun;
  });
  return { start, steps };
}
