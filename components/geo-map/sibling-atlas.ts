import type { AtlasName } from '../../src/geo/boundaries.js';
import { ChartbookError } from '../../src/messages/notice.js';
import { fromSibling } from '../shared/sibling-script.js';

/** The classic script's way to its boundaries. */
export async function loadAtlas(name: AtlasName): Promise<string> {
  const file = `chartbook-${name}.js`;
  const found = await fromSibling(file, 'chartbook.atlases', name);
  if (!found) throw new ChartbookError('missing-atlas', { file });
  return found as string;
}
