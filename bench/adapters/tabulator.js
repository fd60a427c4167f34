import { FilterModule, SortModule, Tabulator } from 'tabulator-tables';
import { HEIGHT } from '../schema.js';
export { default as css } from 'tabulator-tables/dist/css/tabulator.min.css';

Tabulator.registerModule([FilterModule, SortModule]);

export async function table(host, data, schema) {
  const fields = Object.keys(schema);
  const grid = new Tabulator(host, {
    data,
    height: HEIGHT, // a fixed height turns virtual rendering on
    nestedFieldSeparator: false,
    columns: fields.map((field) => ({
      field,
      title: field,
      width: 95,
      sorter: schema[field] === 'number' ? 'number' : 'string',
    })),
  });
  await new Promise((done) => grid.on('tableBuilt', done));
  const topId = () => host.querySelector('.tabulator-row [tabulator-field="id"]')?.textContent;
  while (!topId()) await new Promise(requestAnimationFrame);
  return {
    topId,
    count: () => grid.getDataCount('active'),
    sort: (field) => grid.setSort(field, 'asc'),
    // It has no quick filter: "like" on any column is the equivalent.
    search: (value) =>
      value ? grid.setFilter([fields.map((field) => ({ field, type: 'like', value }))]) : grid.clearFilter(),
  };
}
