import { find, mount, mouse, pointOf, textsOf } from './page.js';

export const TOYS = 'item,kind,count\nkite,toy,14\nball,toy,6\nrake,tool,3\nhoe,tool,20\ndrum,toy,9';
export const grid = (attributes = '', csv = TOYS) => mount(`<data-table editable ${attributes}>${csv}</data-table>`);
export const cell = (table, row, index) => find(table, `[data-row="${row}"] > [data-column="${index}"]`);
export const click = (element) => mouse('click', pointOf(element));
export const shown = (table, index = 0) => textsOf(table, `tbody [data-column="${index}"]`);
export const values = (table, name = 'count') => table.edited.column(name).toArray();
export const refusal = (table) => textsOf(table, '#refusal')[0];
