import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';

it('has each key in only one part of the table of messages, since the part that loads last would win', async () => {
  const files = readdirSync('src/messages/english').filter((file) => file !== 'all.ts');
  const parts = await Promise.all(files.map((file) => import(`../../src/messages/english/${file}`)));
  const keys = parts.flatMap((part) => Object.values(part).flatMap(Object.keys));
  assert.deepEqual(
    keys.filter((key, place) => keys.indexOf(key) !== place),
    [],
  );
});
