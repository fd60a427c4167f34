// The benchmark's CSV files in other formats, as independent programs write them with their default settings.
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { CACHE } from './data.js';

const WRITERS = {
  async parquet(csv, path) {
    const { DuckDBInstance } = await import('@duckdb/node-api');
    const database = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
    const quoted = (text) => `'${text.replaceAll("'", "''")}'`;
    await (await database.connect()).run(`COPY (FROM read_csv(${quoted(csv)})) TO ${quoted(path)} (FORMAT parquet)`);
    database.closeSync();
  },
  async xlsx(csv, path) {
    const [{ default: writeWorkbook }, { default: Papa }] = [
      await import('write-excel-file/node'),
      await import('papaparse'),
    ];
    const { data } = Papa.parse(readFileSync(csv, 'utf8'), { dynamicTyping: true, skipEmptyLines: true });
    const cellOf = (value) =>
      /^\d{4}-\d\d-\d\d$/.test(value) ? { value: new Date(value), format: 'yyyy-mm-dd' } : { value };
    await writeWorkbook(data.map((row) => row.map(cellOf))).toFile(path);
  },
};

/** Writes the file unless it is cached; returns its name inside CACHE. */
export async function converted(csv, format) {
  const name = csv.replace(/csv$/, format);
  if (!existsSync(CACHE + name)) {
    await WRITERS[format](CACHE + csv, `${CACHE}part`);
    renameSync(`${CACHE}part`, CACHE + name);
  }
  return name;
}
