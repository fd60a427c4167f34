import { check } from '../damage.js';

const [BYTE, DOUBLE, BINARY, LIST, STRUCT] = [3, 7, 8, 9, 12];
const MOST_LEVELS = 32;

/**
 * Steps over a struct in Thrift's compact protocol, and throws unless every length in it fits the bytes. hyparquet makes
 * an array of whatever length a list claims, so it is given only what has passed.
 */
export function checkStruct(bytes: Uint8Array, start: number): void {
  let place = start;
  function byte(): number {
    check(place < bytes.length, 'a struct within the file');
    return bytes[place++];
  }
  function whole(): number {
    let value = 0;
    for (let shift = 0, next = 128; next > 127; shift += 7) {
      check(shift < 70, 'a number of at most 64 bits');
      value += ((next = byte()) & 127) * 2 ** shift;
    }
    return value;
  }
  function skip(type: number, level: number): void {
    check(level < MOST_LEVELS, 'few levels');
    if (type === STRUCT) {
      for (let head; (head = byte()) & 15; skip(head & 15, level + 1)) if (head < 16) whole();
    } else if (type === LIST) {
      const head = byte();
      // A boolean is in the head of its field, but in a list it takes a byte.
      for (let count = head >> 4 === 15 ? whole() : head >> 4; count > 0; count--)
        skip(Math.max(BYTE, head & 15), level + 1);
    } else if (type === BINARY) place = whole() + place;
    else if (type === BYTE) byte();
    else if (type === DOUBLE) {
      place += 7;
      byte();
    } else if (type > BYTE) whole();
  }
  skip(STRUCT, 0);
}
