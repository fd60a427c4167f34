import type { AtlasName } from '../../src/geo/boundaries.js';
import { ChartbookError } from '../../src/messages/notice.js';

/** The classic script's way to its boundaries: files that lie beside it, and put their text here. */
const ATLASES = Symbol.for('chartbook.atlases');

const ownAddress = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src;
const nonce = globalThis.document?.currentScript?.nonce;

/** Loaded as a module, the script is not told its address. */
function importedFrom(): string | undefined {
  const addresses = [
    ...Array.from(document.scripts, ({ src }) => src),
    ...performance.getEntriesByType('resource').map(({ name }) => name),
  ];
  return addresses.find((address) => /\/chartbook(?:-compat)?\.min\.js(?:$|[?#])/.test(address));
}

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, nonce, onload, onerror })),
  );
}

export async function loadAtlas(name: AtlasName): Promise<string> {
  const file = `chartbook-${name}.js`;
  const text = (): string | undefined =>
    (Reflect.get(globalThis, ATLASES) as Record<string, string> | undefined)?.[name];
  if (!text()) {
    const { href } = new URL(file, ownAddress || importedFrom() || document.baseURI);
    // A script element works from file:// and needs no CORS. Trusted Types forbid it, and allow an import.
    await runScript(href)
      .catch((cause: unknown) => cause instanceof TypeError && import(/* @vite-ignore */ href))
      .catch(() => undefined);
  }
  const found = text();
  if (!found) throw new ChartbookError('missing-atlas', { file });
  return found;
}
