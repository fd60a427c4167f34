/** A classic script cannot be split, so what it loads on demand is in files beside it. */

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

/** What a file has put in the global store of this name. The file is run if that is not there yet. Undefined if it cannot be. */
export async function fromSibling(file: string, store: string, key: string): Promise<unknown> {
  const stored = (): unknown =>
    (Reflect.get(globalThis, Symbol.for(store)) as Record<string, unknown> | undefined)?.[key];
  if (!stored()) {
    const { href } = new URL(file, ownAddress || importedFrom() || document.baseURI);
    // A script element works from file:// and needs no CORS. Trusted Types forbid it, and allow an import.
    await runScript(href)
      .catch((cause: unknown) => cause instanceof TypeError && import(/* @vite-ignore */ href))
      .catch(() => undefined);
  }
  return stored();
}
