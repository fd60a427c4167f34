import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { currentSurface, missingFrom, recordedSurface } from '../../scripts/surface.js';

const current = await currentSurface();

describe('the public surface', () => {
  it('keeps every name that was ever recorded', (test) => {
    const recorded = recordedSurface();
    assert.ok(recorded['chartbook/data'].includes('readCsv'));
    assert.deepEqual(missingFrom(current, recorded), []);
    const added = missingFrom(recorded, current);
    if (added.length > 0) test.diagnostic(`Run \`npm run surface\` to record ${added.join(', ')}.`);
  });

  it('lists every part that a template or a scene names, since a page can style it', () => {
    const sources = readdirSync('components', { recursive: true }).filter((file) => file.endsWith('.ts'));
    const markup = sources.map((file) => readFileSync(`components/${file}`, 'utf8')).join('');
    const [roles] = /type Role =[^;]*/.exec(readFileSync('src/chart/scene/scene.ts', 'utf8'));
    const parts = [...markup.matchAll(/ part="([a-z -]+)"/g), ...roles.matchAll(/'(.+?)'/g)].flatMap(([, names]) =>
      names.split(' '),
    );
    const listed = Object.values(current).flat();
    assert.ok(parts.includes('tooltip') && parts.includes('gridline'));
    assert.deepEqual(
      parts.filter((part) => !listed.includes(`part ${part}`)),
      [],
    );
  });

  it('counts a lost name or a lost entry, and not an addition', () => {
    const recorded = { kept: ['a', 'b'], gone: ['c'] };
    assert.deepEqual(missingFrom({ kept: ['a', 'd'], added: ['e'] }, recorded), ['kept: b', 'gone: c']);
  });
});
