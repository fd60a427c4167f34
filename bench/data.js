// Seeded CSV generator: the same bytes on every machine.
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const CACHE = fileURLToPath(new URL('.cache/', import.meta.url));

function random(state) {
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

const wordsFrom = (text) => {
  const syllables = text.split(' ');
  return Array.from({ length: 4096 }, (_, i) => [i & 15, (i >> 4) & 15, i >> 8].map((s) => syllables[s]).join(''));
};
const START = Date.UTC(2020, 0, 1);

const table = (vocabulary) => (r) => [
  'id,category,text,price,score,qty,date,active',
  (i) => {
    const words = Array.from(
      { length: 3 + Math.floor(r() * 4) },
      () => vocabulary[Math.floor(r() * vocabulary.length)],
    );
    const text = r() < 0.05 ? `"${words[0]}, ""${words.slice(1).join(' ')}"""` : words.join(' ');
    const date = new Date(START + Math.floor(r() * 1826) * 864e5).toISOString().slice(0, 10);
    return [
      i + 1,
      `Group ${Math.floor(r() * 20)}`,
      text,
      (r() * 1e4).toFixed(2),
      (r() * 200 - 100).toFixed(4),
      Math.floor(r() * 1000),
      date,
      r() < 0.5,
    ];
  },
];

const line = (xAt) => (r) => {
  const walks = [100, 200, 300];
  return ['x,a,b,c', (i) => [xAt(i), ...walks.map((_, k) => (walks[k] += r() - 0.5).toFixed(3))]];
};

// name -> (random) => [header, rowAt]
const SHAPES = {
  line: line((i) => START / 1000 + i),
  european: line((i) => START / 1000 + i),
  timestamps: line((i) => new Date(START + i * 1000).toISOString().replace('.000', '')),
  scatter(r) {
    const bell = () => (r() + r() + r() + r()) * 25;
    return [
      'x,y',
      () => {
        const x = bell();
        return [x.toFixed(3), ((x + bell()) / 2).toFixed(3)];
      },
    ];
  },
  zipcodes() {
    const [header, ...lines] = readFileSync(
      new URL('../node_modules/vega-datasets/data/zipcodes.csv', import.meta.url),
      'utf8',
    ).split('\n');
    return [header, (i) => [lines[i]]];
  },
  table: table(wordsFrom('ba ce di fo gu ha ke li mo nu pa re si to vu za')),
  accented: table(wordsFrom('bä çé di fo gü 東京 ke łi mo ñu pa ře 市 tø 서울 za')),
};

/** Writes the file unless it is cached; returns its name inside CACHE. */
export function dataset(shape, rows) {
  const name = `${shape}-${rows}.csv`;
  if (!existsSync(CACHE + name)) {
    const [header, rowAt] = SHAPES[shape](random(0x2545f491));
    mkdirSync(CACHE, { recursive: true });
    const write = (lines) => {
      const text = `${lines.join('\n')}\n`;
      appendFileSync(
        `${CACHE}part`,
        shape === 'european' ? text.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n') : text,
      );
    };
    rmSync(`${CACHE}part`, { force: true });
    write([header]);
    for (let start = 0; start < rows; start += 1e5)
      write(Array.from({ length: Math.min(1e5, rows - start) }, (_, i) => rowAt(start + i).join()));
    renameSync(`${CACHE}part`, CACHE + name);
  }
  return name;
}
