const ROWS = 250_000;

/** Over 6 MB, so the reader asks for a worker. The column `number` counts from 1. */
export const LARGE_CSV = `number,place,level\n${Array.from({ length: ROWS }, (_, row) => `${row + 1},"Quay ${row % 97}, east",${row % 8}.5\n`).join('')}`;

export const LARGE_TOTALS = { rowCount: ROWS, sum: (ROWS * (ROWS + 1)) / 2 };

/** A script for the page, which reads `url` with an element. It also tells whether a worker answered. */
export const readLargeFile = (url) => `(async () => {
  let hasWorker = false;
  window.Worker = class extends Worker {
    constructor(address) {
      super(address);
      this.addEventListener('message', () => (hasWorker = true));
    }
  };
  const source = document.body.appendChild(Object.assign(document.createElement('csv-data'), { src: '${url}' }));
  await source.ready;
  if (source.error) throw source.error;
  const sum = source.table.toRows().reduce((total, [number]) => total + number, 0);
  return { rowCount: source.table.rowCount, sum, hasWorker };
})()`;

/** Answers with the file. Its end waits a little, as on a network, so that a worker has time to start. */
export function sendLargeFile(response) {
  response.setHeader('content-length', LARGE_CSV.length);
  response.write(LARGE_CSV.slice(0, 3_000_000));
  setTimeout(() => response.end(LARGE_CSV.slice(3_000_000)), 1000);
}
