import { decodeStrictly } from '../decode/utf8.js';

/** The spaces beyond ASCII that the tidier takes off the edge of a field. */
const WIDE_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;

/** Whether bytes can be stored as they are: valid UTF-8, in NFC, with no wide space at the edge of a field. */
export function isOrdinaryText(bytes: Uint8Array, delimiter: number): boolean {
  const text = decodeStrictly(bytes);
  if (text === undefined || text.length === bytes.length) return text !== undefined;
  const isEdge = (unit: number): boolean => !(unit > 32) || unit === delimiter;
  for (const { index } of text.matchAll(WIDE_SPACE)) {
    if (isEdge(text.charCodeAt(index - 1)) || isEdge(text.charCodeAt(index + 1))) return false;
  }
  return text === text.normalize('NFC');
}
