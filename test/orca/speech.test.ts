import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hear, useOrca } from '../support/orca.js';

const open = useOrca();
const HARVEST = 'orchard,apples,pears\nNorth,120,4\nMill,95,7';
const CHART = `<bar-chart heading="Harvest" note="Source: farm">${HARVEST}</bar-chart>`;
const STOCK = 'item,kind,count\nkite,toy,14\nball,toy,6\nrake,tool,3\nhoe,tool,\ndrum,toy,9';

/** Presses a key until Orca says this, and returns all that it has said. */
async function hearUntil(key, pattern) {
  const heard = [];
  while (!pattern.test(heard.at(-1) ?? '')) {
    assert.ok(heard.length < 15, `never heard ${pattern}, only ${heard.join('\n')}`);
    heard.push(await hear(key));
  }
  return heard.join(' | ');
}

function assertOnce(heard, ...texts) {
  for (const text of texts) assert.equal(heard.split(text).length - 1, 1, `"${text}" in: ${heard}`);
}

it('reads a plain page, so that what follows is a test of the elements', async () => {
  await open('<h2>Plain</h2><p>Some words</p>');
  assert.match(await hear('h'), /Plain heading level 2/);
  assert.match(await hear('Down'), /Some words/);
});

describe('a chart', () => {
  it('has a heading, and says each thing once in browse mode', async () => {
    await open(CHART);
    assert.match(await hear('h'), /Harvest heading level 2/);
    const heard = await hearUntil('Down', /End link/);
    assertOnce(heard, 'The lowest is 4', 'Data points of Harvest', 'arrows move', 'Source: farm', 'Show data');
  });

  it('says its name and its keys, and then each point once', async () => {
    await open(CHART);
    assertOnce(await hearUntil('Tab', /Data points of Harvest/), 'North, apples: 120, 1 of 2', 'arrows move');
    assert.equal(await hear('Right'), 'Mill, apples: 95, 2 of 2');
    assert.equal(await hear('Down'), 'Mill, pears: 7, 2 of 2');
    assert.match(await hear('Tab'), /Show data/);
  });

  it('says which panel a point is in', async () => {
    await open(
      '<line-graph x="day" y="rain" facet="city">city,day,rain\nOslo,1,5\nOslo,2,6\nRome,1,2\nRome,2,3</line-graph>',
    );
    assert.match(await hearUntil('Tab', /Data points/), /Oslo.*rain: 5, 1 of 2/);
    assert.match(await hear('Right'), /Oslo.*rain: 6, 2 of 2/);
    assert.match(await hear('Down'), /Rome.*rain: 3, 2 of 2/);
  });
});

describe('a table', () => {
  it('is read by its headers, and says how it is sorted', async () => {
    await open(`<data-table heading="Stock" note="Source: shop" page-size="3">${STOCK}</data-table>`);
    assert.match(await hear('h'), /Stock heading level 2/);
    const heard = await hearUntil('Down', /End link/);
    assertOnce(heard, 'table with 6 rows 3 columns', 'count column header 14', 'Rows 1–3 of 5', 'Source: shop');
    await hearUntil('Tab', /count.*push button/);
    assert.match(await hear('Return'), /Sorted by count, ascending/);
  });

  it('can be edited, across pages', async () => {
    await open(`<data-table heading="Stock" editable page-size="3">${STOCK}</data-table>`);
    assert.match(await hearUntil('Tab', /kite/), /kite row header.*Focus mode/);
    assert.match(await hear('End'), /count column header 14/);
    assert.match(await hear('Down'), /6\b.*row 3/);
    assert.match(await hear('Return'), /^count, ball entry 6/);
    await hear('x');
    assertOnce(await hear('Return'), '"x" does not fit count');
    await hear('Escape');
    await hear('Down');
    assert.equal(await hear('Down'), 'Rows 4–5 of 5, hoe, blank');
    assert.equal(await hear('Up'), 'Rows 1–3 of 5, rake, 3');
    assert.match(await hear('Delete'), /count emptied/);
  });
});
