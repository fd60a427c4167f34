// Runs in the page: loads one reader and one adapter, and times each step.
import { SCHEMAS } from './schema.js';

const frame = () => new Promise(requestAnimationFrame);
const sleep = (ms) => new Promise((done) => setTimeout(done, ms));

/** Presentation time of the next frame (Element Timing), so rasterising is counted too. */
function presented() {
  const marker = Object.assign(document.createElement('div'), { textContent: '.' });
  marker.setAttribute('elementtiming', 'marker');
  marker.style.cssText = 'position:fixed;top:0;right:0';
  return new Promise((done) => {
    new PerformanceObserver((list, observer) => {
      observer.disconnect();
      marker.remove();
      done(list.getEntries()[0].renderTime);
    }).observe({ type: 'element' });
    document.body.append(marker);
  });
}

async function timed(action) {
  let task = 0; // stays 0 when no task reached 50 ms
  const observer = new PerformanceObserver((list) => {
    task = Math.max(task, ...list.getEntries().map((e) => e.duration));
  });
  observer.observe({ type: 'longtask' });
  await sleep(0); // leave the driver's task, which the observer cannot see
  const start = performance.now();
  await action(start);
  const ms = (await presented()) - start;
  await sleep(20);
  observer.disconnect();
  return { ms, task };
}

/** The second slowest of 30 moves, from the event to the end of script, style and layout. */
async function frameCost(move, shown) {
  const times = [];
  const seen = new Set();
  for (let step = 0; step < 30; step++) {
    await frame();
    const start = performance.now();
    await move(step);
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    seen.add(shown());
  }
  if (seen.size < 5) throw new Error('The moves changed nothing on the page.');
  return times.sort((a, b) => a - b).at(-2);
}

export async function prepare({ kind, shape, file, reader, adapter }) {
  const load = (dir, name) => import(`${location.origin}/js/${dir}/${name}.js`);
  const host = document.querySelector('#host');
  const schema = SCHEMAS[shape];
  const url = `/${file}`;
  const [readerFile, readerName] = reader?.split('.') ?? [];
  const read = reader && (await load('readers', readerFile))[readerName];
  const fetchBytes = async () => new Uint8Array(await (await fetch(url)).arrayBuffer());

  const peer = await load('adapters', adapter);
  if (peer.css) document.head.append(Object.assign(document.createElement('style'), { textContent: peer.css }));
  await presented();

  let view;
  // An adapter that has no reader is handed the URL, as an element with a src attribute would be.
  const draw = async (method, parent, onFirstRows) =>
    peer[method](parent, read ? read(await fetchBytes(), schema) : url, schema, onFirstRows);
  if (kind === 'many') {
    const boxes = Array.from({ length: 100 }, () =>
      Object.assign(document.createElement('div'), { style: 'float:left;width:260px;height:180px' }),
    );
    host.append(...boxes);
    return { load: () => timed(() => Promise.all(boxes.map((box) => draw('line', box)))) };
  }

  const steps = {
    async load() {
      let firstRows;
      const result = await timed(async (start) => {
        view = await draw(kind, host, () => (firstRows = presented().then((time) => time - start)));
      });
      return { ...result, firstRows: await firstRows };
    },
    async moves() {
      const { read: shown, ...moves } = view?.moves ?? {};
      const result = {};
      for (const [name, move] of Object.entries(moves)) result[name] = await frameCost(move, shown);
      return result;
    },
  };
  if (kind !== 'table') return steps;

  // A table step ends when the top row in the DOM has changed and that frame is on screen.
  const change = (action) => async () => {
    const before = view.topId();
    const result = await timed(async () => {
      await action();
      while (!view.topId() || view.topId() === before) await frame();
    });
    return { ...result, check: `${view.topId()}/${view.count()}` };
  };
  return {
    ...steps,
    search: change(() => view.search('dimoza')),
    searchDigits: change(() => view.search('1234')),
    clear: change(() => view.search('')),
    ...(adapter === 'chartbook' && {
      group: () => timed(() => view.group('category')),
      ungroup: () => timed(() => view.group('')),
    }),
    sortNumber: change(() => view.sort('score')),
    sortText: change(() => view.sort('text')),
  };
}
