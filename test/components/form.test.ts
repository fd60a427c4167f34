import { cell, click, refusal } from '../support/grid.js';
import { assert, change, csvUrl, focused, listen, mount, press, settled, type } from '../support/page.js';

const CSV = 'k,n\na,120\nb,5';
const lines = (text) => text?.trim().split(/\r?\n/).join(' ');

async function inForm(attributes = '', csv = CSV) {
  const form = await mount(`<form id="f"><data-table name="stock" editable ${attributes}>${csv}</data-table></form>`);
  const sent = [];
  const value = () => lines(new FormData(form).get('stock'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(value());
  });
  return { form, table: form.firstElementChild, sent, value };
}

describe('a table in a form', () => {
  it('sends what is being typed, and asks the page first when it is submitted', async () => {
    const { form, table, sent, value } = await inForm();
    const [edits, changes] = [listen(table, 'cell-edit'), listen(form, 'change')];
    await click(cell(table, 0, 1));
    await type('7');
    assert.deepEqual([value(), lines(table.value), edits.length], ['k,n a,7 b,5', 'k,n a,7 b,5', 0]);
    await type('1');
    form.requestSubmit();
    assert.deepEqual([sent, edits.length, changes.length], [['k,n a,71 b,5'], 1, 1]);
  });

  it('is not sent with text that does not fit, or that the page refuses, until that is mended', async () => {
    const { form, table, sent } = await inForm();
    table.addEventListener('cell-edit', (event) => event.detail.value > 100 && event.preventDefault());
    await click(cell(table, 1, 1));
    await type('x');
    assert.deepEqual([table.checkValidity(), form.checkValidity()], [false, false]);
    assert.match(table.validationMessage, /"x" does not fit n/);
    await press('Backspace');
    await type('500');
    form.requestSubmit();
    await settled();
    assert.match(refusal(table), /did not accept "500"/);
    await press('Backspace', 'Backspace');
    await type('1');
    form.requestSubmit();
    assert.deepEqual(sent, ['k,n a,120 b,51']);
  });

  it('is invalid while its data is loading, and when that has failed', async () => {
    const { form, table, sent } = await inForm('', '');
    table.src = csvUrl('', { status: 500, delay: 100 });
    assert.match(table.validationMessage, /still loading/);
    await settled();
    form.requestSubmit();
    assert.deepEqual([sent, table.validity.valid], [[], false]);
    assert.match(table.validationMessage, /500/);
    await change(table, { src: csvUrl(CSV) });
    form.requestSubmit();
    assert.deepEqual(sent, ['k,n a,120 b,5']);
  });

  it('takes a value, which a reset drops', async () => {
    const { form, table, value } = await inForm('required');
    table.value = 'k,n\nc,1.5';
    assert.deepEqual([value(), table.edited.toRows()], ['k,n c,1.5', [['c', 1.5]]]);
    table.value = '';
    assert.deepEqual([value(), table.validity.valueMissing], ['k,n', true]);
    form.reset();
    assert.deepEqual([value(), table.validity.valid], ['k,n a,120 b,5', true]);
  });

  it('keeps an open edit when it is disabled, and is then neither edited nor sent', async () => {
    const { table, value } = await inForm();
    await click(cell(table, 0, 1));
    await type('7');
    await change(table, { disabled: true });
    assert.deepEqual([value(), table.willValidate, table.matches(':disabled')], [undefined, false, true]);
    assert.isNull(table.shadowRoot.querySelector('[role=grid]'));
    await change(table, { disabled: false });
    assert.equal(value(), 'k,n a,7 b,5');
  });

  it('belongs to the form that it names, and takes a custom error', async () => {
    const { form, table, value } = await inForm();
    form.after(table);
    assert.isNull(table.form);
    await change(table, { form: 'f' });
    assert.deepEqual([table.form, value()], [form, 'k,n a,120 b,5']);
    table.setCustomValidity('Too few.');
    assert.deepEqual(
      [form.checkValidity(), table.reportValidity(), table.validationMessage],
      [false, false, 'Too few.'],
    );
    assert.equal(focused(table), cell(table, 0, 0));
    table.setCustomValidity('');
    assert.isTrue(form.checkValidity());
  });
});
