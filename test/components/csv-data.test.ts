import {
  assert,
  assertAccessible,
  change,
  command,
  csvUrl,
  find,
  inChromium,
  mount,
  settled,
  status,
  textsOf,
  warningsOf,
} from '../support/page.js';

function transfer(content) {
  const data = new DataTransfer();
  if (typeof content === 'string') data.setData('text/plain', content);
  else data.items.add(content);
  return data;
}

describe('<csv-data>', () => {
  it('takes no room, unless it has an error', async () => {
    const source = await mount('<csv-data>a\n1</csv-data>');
    assert.equal(source.offsetHeight, 0);
    await change(source, { src: csvUrl('', { status: 404 }) });
    assert.match(textsOf(source, '[part=error]')[0], /404/);
  });

  it('takes a chosen file, a drop and a paste, and keeps them when moved', async () => {
    const source = await mount('<csv-data id="s" picker>sample\n1</csv-data><data-table from="s"></data-table>');
    const [picker, table] = [find(source, '.picker'), source.nextSibling];
    await assertAccessible();
    Object.assign(find(source, 'input'), { files: transfer(new File(['a,b\n1,2'], 'mine.csv')).files }).dispatchEvent(
      new Event('change'),
    );
    await settled();
    assert.deepEqual([table.table.toRows(), status(source)], [[[1, 2]], 'mine.csv: 1 row, 2 columns']);
    picker.dispatchEvent(
      Object.assign(new Event('drop'), { dataTransfer: transfer(new File(['PK\x03\x04'], 'book.xlsx')) }),
    );
    await settled();
    assert.match(textsOf(source, '[part=error]')[0], /zip file is cut short/);
    picker.dispatchEvent(Object.assign(new Event('paste'), { clipboardData: transfer('c\td\n3\t4') }));
    await settled();
    source.parentElement.append(source);
    await settled();
    assert.deepEqual(table.table.toRows(), [[3, 4]]);
  });

  it('appends rows in every form, in the types of its columns', async () => {
    const source = await mount('<csv-data max-rows="5">at,n\n2024-01-01,0</csv-data>');
    for (const rows of [
      [{ at: new Date('2024-01-02'), n: 1 }],
      { at: Date.UTC(2024, 0, 3), n: '2' },
      [['2024-01-04', 3]],
      '2024-01-05,4',
      'n,at\noops,2024-01-06',
    ])
      source.appendRows(rows);
    await source.ready;
    assert.deepEqual(
      source.table.toRows().map(([at, n]) => [at.getUTCDate(), n]),
      [
        [2, 1],
        [3, 2],
        [4, 3],
        [5, 4],
        [6, null],
      ],
    );
    assert.deepEqual(warningsOf(source), ['odd-cells']);
    assert.throws(() => source.appendRows(5), /array of objects/);
  });

  it('holds rows that come while its source loads', async () => {
    const source = await mount('<csv-data></csv-data>');
    source.src = csvUrl('n\n1', { delay: 50 });
    source.appendRows([{ n: 2 }]);
    await source.ready;
    assert.deepEqual(source.table.toRows(), [[1], [2]]);
  });

  inChromium('keeps memory flat under a live feed', async () => {
    const source = await mount(
      '<csv-data id="s" max-rows="1000"></csv-data><line-graph from="s" y="n"></line-graph><data-table from="s"></data-table>',
    );
    let count = 0;
    async function feed(batches) {
      for (let batch = 0; batch < batches; batch++) {
        source.appendRows(
          Array.from({ length: 100 }, () => ({
            at: new Date(++count * 10),
            n: count % 7,
            text: `row ${count} ${'x'.repeat(100)}`,
          })),
        );
        await settled();
      }
      const { usedSize, backingStorageSize = 0 } = await command('collect-garbage');
      return usedSize + backingStorageSize;
    }
    const before = await feed(100);
    // Five minutes' worth at 100 rows a second, whose text alone comes to 3 MB.
    assert.isBelow((await feed(300)) - before, 1e6);
    assert.deepEqual(
      [source.table.rowCount, source.nextSibling.plotted.column('at').get(999)],
      [1000, new Date(count * 10)],
    );
  });
});
