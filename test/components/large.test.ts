import '../../components/index.js';
import { loadCsv, readCsv, Table, writeCsv } from '../../src/data.js';
import {
  assert,
  change,
  find,
  findAll,
  listen,
  mount,
  sleep,
  status,
  tabTo,
  textsOf,
  type,
  until,
} from '../support/page.js';

const lines = (count) =>
  Array.from({ length: count }, (_, row) => `${row + 1},${(row % 900) + 1000}.50,"Café ${row}, 東京"\n`).join('');
const CSV = `number,price,place\n${lines(120_000)}7,"n/a"\n${lines(1000)}`;
const BYTES = new TextEncoder().encode(CSV);

/** A response that stops after `split` bytes, until `gate` resolves. */
function gatedResponse(split, gate) {
  const start = async (controller) => {
    controller.enqueue(BYTES.slice(0, split));
    await gate;
    controller.enqueue(BYTES.slice(split));
    controller.close();
  };
  return new Response(new ReadableStream({ start }), { headers: { 'content-length': BYTES.length } });
}

describe('large files', () => {
  const { Worker, fetch } = window;
  afterEach(() => Object.assign(window, { Worker, fetch }));
  const outcome = (table) => [
    writeCsv(table),
    table.columns.map(({ type }) => type),
    table.notices.map(({ message }) => message),
  ];
  const assertAsPlain = (table) =>
    assert.isTrue(JSON.stringify(outcome(table)) === JSON.stringify(outcome(readCsv(CSV))));

  it('are read in a worker, which then ends', async () => {
    const seen = { answers: 0, isEnded: false };
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener('message', () => seen.answers++);
      }
      terminate() {
        seen.isEnded = true;
        super.terminate();
      }
    };
    assertAsPlain(
      await loadCsv(
        gatedResponse(
          100_000,
          until(() => seen.answers > 0),
        ),
      ),
    );
    assert.isAbove(seen.answers, 2);
    assert.isTrue(seen.isEnded);
  });

  const broken = {
    'is missing': undefined,
    throws: class {
      constructor() {
        throw new DOMException('Refused', 'SecurityError');
      }
    },
    'fails to start': class extends Worker {
      constructor() {
        super(URL.createObjectURL(new Blob(['throw new Error("Refused")'])));
      }
    },
  };
  for (const [name, replacement] of Object.entries(broken)) {
    it(`are read on the page's thread if the worker ${name}`, async () => {
      window.Worker = replacement;
      assertAsPlain(await loadCsv(gatedResponse(100_000, sleep(100))));
    });
  }

  async function loadingTable(attributes) {
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    window.fetch = async () => gatedResponse(200_000, gate);
    const element = await mount('<data-table></data-table>');
    Object.assign(element, { src: '/large.csv', ...attributes });
    await until(() => find(element, 'progress')?.value > 0);
    return { element, open };
  }

  it('show their first rows as written, while `table`, `ready` and `data-load` wait', async () => {
    const { element, open } = await loadingTable({});
    const loads = listen(element, 'data-load');
    assert.deepEqual(textsOf(element, '[part=cell]').slice(0, 3), ['1', '1000.50', 'Café 0, 東京']);
    assert.equal(await Promise.race([element.ready, sleep(50).then(() => 'waiting')]), 'waiting');
    assert.deepEqual([element.table, loads.length], [undefined, 0]);
    open();
    await element.ready;
    assert.deepEqual([element.table.rowCount, loads.length], [121_001, 1]);
    assert.equal(textsOf(element, '[part=cell]')[1], '1,000.50');
  });

  for (const attributes of [{ where: 'number > 5' }, { columns: 'price' }, { sort: '-number' }, { search: 'é 7' }]) {
    it(`show no preview with ${Object.keys(attributes)}, which it would ignore`, async () => {
      const { element, open } = await loadingTable(attributes);
      assert.lengthOf(findAll(element, '[part=cell]'), 0);
      open();
      await element.ready;
      assert.isAbove(findAll(element, '[part=cell]').length, 0);
    });
  }
});

describe('long work', () => {
  const { now } = performance;
  // Every slice of time is over at once, whatever the machine's speed.
  let time = 0;
  beforeEach(() => (performance.now = () => (time += 100)));
  afterEach(() => (performance.now = now));
  const numbers = Float64Array.from({ length: 200_000 }, (_, row) => row);
  const data = Table.from({ number: numbers, word: Array.from(numbers, (row) => `w${row % 1000}x`) });

  it('shows progress over the old rows, and yields to a newer request', async () => {
    const element = await mount('<data-table></data-table>', { data });
    const changes = listen(element, 'data-change');
    element.search = 'w17x';
    await element.updateComplete;
    assert.exists(find(element, 'progress'));
    assert.equal(textsOf(element, '[part=cell]')[1], 'w0x');
    await change(element, { search: 'w18x', sort: '-number' });
    assert.deepEqual(textsOf(element, '[part=cell]').slice(0, 2), ['199,018', 'w18x']);
    assert.lengthOf(changes, 1);
    assert.notExists(find(element, 'progress'));
  });

  it('announces the count of a typed search once it is known', async () => {
    const element = await mount('<data-table searchable></data-table>', { data });
    await tabTo(element, find(element, '[part=search]'));
    await type('w18x');
    await element.ready;
    assert.match(status(element), /^200 /);
  });

  it('has a sorted table by the time of `data-load`', async () => {
    const element = await mount('<data-table sort="-number"></data-table>');
    let first;
    element.addEventListener('data-load', ({ detail }) => (first = detail.table.column('number').get(0)));
    await change(element, { data });
    assert.equal(first, 199_999);
  });

  it('keeps rows on show while a feed replaces them', async () => {
    const element = await mount('<data-table sort="-number"></data-table>', { data });
    element.data = data.slice(0, 150_000);
    await element.updateComplete;
    assert.equal(textsOf(element, '[part=cell]')[0], '149,999');
  });

  it("reports a large chart's error once", async () => {
    const chart = await mount('<line-graph x="nothing"></line-graph>', { data });
    const errors = listen(chart, 'data-error');
    await change(chart, { heading: 'Again' });
    assert.deepEqual([chart.error.code, errors.length], ['unknown-column', 0]);
  });

  it('draws a large chart in stages, or at once for an export', async () => {
    const staged = await mount('<line-graph x="number" y="number"></line-graph>', { data });
    const hurried = await mount('<line-graph x="number" y="number"></line-graph>');
    hurried.data = data;
    assert.include(hurried.toSVG(), '<path');
    assert.equal(staged.table.rowCount, 200_000);
    assert.exists(find(staged, '.plot svg path'));
  });
});
