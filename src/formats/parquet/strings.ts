import type { Limits } from '../../csv/options.js';
import type { Steps } from '../../table/steps.js';
import type { Coder } from '../../table/stored-types.js';
import { viewOf } from '../bytes.js';
import { check } from '../damage.js';
import { requireCellSize } from '../limits.js';
import type { Page } from './pages.js';

const AT_ONCE = 4096;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Whether bytes are what a column may keep undecoded: valid UTF-8, in NFC. */
function isNormal(bytes: Uint8Array): boolean {
  const text = decoder.decode(bytes);
  return !text.includes('\ufffd') && text === text.normalize();
}

/**
 * The codes of a plain page of strings, each of which follows its length. They go to the column in blocks of bytes, so
 * free text is not decoded until it is shown.
 */
export function* stringCodes(
  { bytes, present }: Page,
  { code, dictionary }: Required<Coder>,
  limits: Limits,
): Steps<Float64Array> {
  const view = viewOf(bytes);
  const codes = new Float64Array(present).fill(-1);
  const [rows, starts] = [new Uint32Array(AT_ONCE), new Uint32Array(AT_ONCE)];

  function takeBlock(count: number, size: number): void {
    const texts = { bytes: new Uint8Array(size), ends: new Uint32Array(count) };
    const packed = texts.bytes;
    let [to, bits, hasZero] = [0, 0, false];
    for (let index = 0; index < count; index++, to++) {
      for (let from = starts[index], end = from + view.getUint32(from - 4, true); from < end; from++) {
        const byte = (packed[to++] = bytes[from]);
        bits |= byte;
        if (byte === 0) hasZero = true;
      }
      texts.ends[index] = to;
    }
    const known = !hasZero && (bits < 128 || isNormal(packed)) ? dictionary.codesOf(texts, count) : undefined;
    for (let index = 0; index < count; index++)
      codes[rows[index]] = known
        ? known[index]
        : code(packed.subarray(index && texts.ends[index - 1] + 1, texts.ends[index]));
  }

  for (let row = 0, place = 0; row < present; yield) {
    let [count, size] = [0, 0];
    for (; row < present && count < AT_ONCE && size < 1 << 20; row++) {
      const length = view.getUint32(place, true);
      place += 4 + length;
      check(place <= bytes.length, 'strings within the page');
      requireCellSize(length, limits);
      if (length === 0) continue;
      rows[count] = row;
      starts[count++] = place - length;
      size += length + 1;
    }
    if (count > 0) takeBlock(count, size);
  }
  return codes;
}
