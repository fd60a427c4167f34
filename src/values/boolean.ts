/** 1 for `true` and 0 for `false`, in any case; else NaN. */
export function readBoolean(text: string): number {
  const word = text.length > 16 ? '' : text.trim().toLowerCase();
  return word === 'true' ? 1 : word === 'false' ? 0 : NaN;
}
