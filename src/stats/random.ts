let current: (() => number) | undefined;

/** Makes every sampler draw from `source`, which returns numbers in [0, 1). Without one, they use `Math.random`. */
export function setRandom(source?: () => number): void {
  if (source !== undefined && typeof source !== 'function') {
    throw new TypeError('setRandom needs a function that returns numbers in [0, 1), such as seededRandom(1).');
  }
  current = source;
}

/** A number in [0, 1) from the current source. */
export function uniform(): number {
  return current ? current() : Math.random();
}

/**
 * A repeatable source of numbers in [0, 1), with 53 random bits each. Not for secrets.
 * The generator is Doty-Humphrey's Small Fast Counting generator, sfc32.
 */
export function seededRandom(seed: number): () => number {
  if (!Number.isFinite(seed)) throw new TypeError(`The seed must be a finite number, not ${String(seed)}.`);
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed + 0);
  let first = 0;
  let second = bits.getInt32(0);
  let third = bits.getInt32(4);
  let counter = 1;
  const next = (): number => {
    const result = (first + second + counter) | 0;
    counter = (counter + 1) | 0;
    first = second ^ (second >>> 9);
    second = (third + (third << 3)) | 0;
    third = (((third << 21) | (third >>> 11)) + result) | 0;
    return result;
  };
  // Similar seeds need some rounds to drift apart.
  for (let round = 0; round < 20; round++) next();
  return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}
