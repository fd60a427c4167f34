import type { AtlasName } from './boundaries.js';

/** A bundler makes a file of each. The classic script has `components/geo-map/sibling-atlas.ts` in place of this. */
export async function loadAtlas(name: AtlasName): Promise<string> {
  return (await (name === 'world' ? import('./atlases/world.js') : import('./atlases/us-states.js'))).ATLAS;
}
