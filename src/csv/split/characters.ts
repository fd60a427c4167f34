export const LF = 10;
export const CR = 13;
export const QUOTE = 34;

/** Space that is not content at a field's edge. It includes the byte-order mark, NUL and the DOS end-of-file mark. */
export function isSpace(code: number): boolean {
  if (code <= 32) return code === 32 || code === 9 || code === 0 || code === 26;
  if (code < 0xa0) return false;
  return code === 0xa0 || code === 0xfeff || code === 0x3000 || code === 0x202f || (code >= 0x2000 && code <= 0x200b);
}

/** The index of the first character from `start` that is not space. A delimiter never counts as space. */
export function skipSpaces(text: string, start: number, delimiter: number): number {
  let index = start;
  while (index < text.length && text.charCodeAt(index) !== delimiter && isSpace(text.charCodeAt(index))) index++;
  return index;
}

/** Whether a field can end at `index`: at a delimiter, a line end or the end of the text. */
export function isFieldEnd(text: string, index: number, delimiter: number): boolean {
  if (index >= text.length) return true;
  const code = text.charCodeAt(index);
  return code === delimiter || code === LF || code === CR;
}

/** The index at which a field without quotes ends. */
export function plainFieldEnd(text: string, start: number, delimiter: number): number {
  let index = start;
  while (!isFieldEnd(text, index, delimiter)) index++;
  return index;
}

export function countLineEnds(text: string, start: number, end: number): number {
  let count = 0;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === LF || (code === CR && text.charCodeAt(index + 1) !== LF)) count++;
  }
  return count;
}
