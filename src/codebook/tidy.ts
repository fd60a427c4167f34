/**
 * Which characters tidying keeps. It takes the first non-blank line's indentation off every line that starts with it,
 * and trims both ends. A mask, so that text which is spread over several nodes can be tidied in place.
 */
export function keptByTidying(text: string): Uint8Array {
  const start = text.length - text.trimStart().length;
  const kept = new Uint8Array(text.length).fill(1, start, text.trimEnd().length);
  const indent = text.slice(text.lastIndexOf('\n', start) + 1, start);
  for (let line = text.indexOf('\n', start) + 1; line > 0; line = text.indexOf('\n', line) + 1) {
    if (text.startsWith(indent, line)) kept.fill(0, line, line + indent.length);
  }
  return kept;
}
