/** Deflate unpacks at most 1,032 times, so this many bytes make at most 17 MB at once. */
export const PACKED_STEP = 1 << 14;

export function* piecesOf(bytes: Uint8Array, size = 1 << 17): Generator<Uint8Array, void> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}
