import { decodeStrictly } from '../decode/utf8.js';

/** The spaces beyond ASCII that the tidier takes off the edge of a field. */
const WIDE_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;

/** What can join the character before it in NFC: marks, Hangul jamo, and past the first plane anything but emoji. */
const JOINER = /[\p{M}\u1100-\u11ff\u{10000}-\u{1efff}\u{1fb00}-\u{10ffff}]/u;

/** For each code point that was met, 1 if it is inert, or else -1. */
const verdicts = new Int8Array(0x20000);

/** Whether a character is ordinary wherever it stands. */
function isInert(point: number): boolean {
  if (point >= 0xd800 && point < 0xe000) return false;
  const character = String.fromCodePoint(point);
  return !JOINER.test(character) && character.search(WIDE_SPACE) < 0 && character === character.normalize('NFC');
}

/** Whether bytes are valid UTF-8 of inert characters alone, which can be told without making a string. */
function isAllInert(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  for (let index = 0; index < length;) {
    while (index + 4 <= length && (view.getInt32(index, true) & 0x80808080) === 0) index += 4;
    while (index < length && bytes[index] < 0x80) index++;
    if (index === length) break;
    const lead = bytes[index++];
    const tail = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    if (lead < 0xc2 || lead > 0xf0 || index + tail > length) return false;
    let point = lead & (0x3f >> tail);
    for (const end = index + tail; index < end; index++) {
      if (bytes[index] >> 6 !== 2) return false;
      point = (point << 6) | (bytes[index] & 0x3f);
    }
    const isOverlong = tail > 1 && point < (tail === 2 ? 0x800 : 0x10000);
    if (isOverlong || point >= verdicts.length || (verdicts[point] ||= isInert(point) ? 1 : -1) < 0) return false;
  }
  return true;
}

/** Whether bytes can be stored as they are: valid UTF-8, in NFC, with no wide space at the edge of a field. */
export function isOrdinaryText(bytes: Uint8Array, delimiter: number): boolean {
  if (isAllInert(bytes)) return true;
  const text = decodeStrictly(bytes);
  if (text === undefined) return false;
  const isEdge = (unit: number): boolean => !(unit > 32) || unit === delimiter;
  for (const { index } of text.matchAll(WIDE_SPACE)) {
    if (isEdge(text.charCodeAt(index - 1)) || isEdge(text.charCodeAt(index + 1))) return false;
  }
  return text === text.normalize('NFC');
}
