import { addColumns, additionsOf, pickRows, presented, selectionOf } from '../../src/query/shape.js';
import { Presentation } from '../../src/table/present.js';
import { readCsv } from '../../src/data.js';

/** What an element with these attributes makes of some CSV. */
export function shaped(csv, options = {}, other) {
  const presentation = new Presentation(options);
  const table = presented(readCsv(csv), presentation);
  const whole = addColumns(table, other, additionsOf(table, other, options.joinOn, options.derive), presentation);
  return pickRows(whole, selectionOf(options.where, options.transpose), presentation);
}
