const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Windows-1252's bytes 0x80 to 0x9F. The rest is Latin-1. Node 20's `TextDecoder` gets these wrong. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function windowsCode(byte: number): number {
  return byte >= 0x80 && byte < 0xa0 ? WINDOWS_EXTRAS.charCodeAt(byte - 0x80) : byte;
}

function fromCodeUnits(units: Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += 4096) {
    text += String.fromCharCode.apply(null, units.subarray(start, start + 4096) as unknown as number[]);
  }
  return text;
}

export function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) units[index] = windowsCode(bytes[index]);
  return fromCodeUnits(units);
}

/** Undefined if the bytes are not valid UTF-8. */
export function decodeStrictly(bytes: Uint8Array): string | undefined {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of `bytes` without a character that is cut off at the end. */
export function completeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte >> 6 !== 2) return sequenceLength(byte) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The code point of a valid sequence of two or more bytes at `start`, else -1. */
function codePointAt(bytes: Uint8Array, start: number): number {
  const length = sequenceLength(bytes[start]);
  if (length === 1) return -1;
  let point = bytes[start] & (0x7f >> length);
  for (let index = start + 1; index < start + length; index++) {
    if (bytes[index] >> 6 !== 2) return -1;
    point = (point << 6) | (bytes[index] & 0x3f);
  }
  const isOverlong = point < (length === 3 ? 0x800 : length === 4 ? 0x10000 : 0);
  return isOverlong || point > 0x10ffff || (point >= 0xd800 && point < 0xe000) ? -1 : point;
}

export interface LenientText {
  readonly text: string;
  readonly firstStray: string | undefined;
  /** How many bytes were no UTF-8, and how many characters outside ASCII were. */
  readonly strayCount: number;
  readonly validCount: number;
}

/** Reads what is valid UTF-8 as such and each other byte as Windows-1252, so one stray byte garbles nothing else. */
export function decodeLeniently(bytes: Uint8Array): LenientText {
  const units = new Uint16Array(bytes.length);
  let [length, strayCount, validCount] = [0, 0, 0];
  let firstStray: string | undefined;
  for (let index = 0; index < bytes.length;) {
    // After a Latin letter, 0xDF and a closing quote are ß“, though together they also spell a letter of N'Ko.
    const isSharpS = bytes[index] === 0xdf && bytes[index - 1] >= 0x41 && bytes[index - 1] <= 0x7a;
    const point = isSharpS ? -1 : codePointAt(bytes, index);
    if (point < 0) {
      const code = (units[length++] = windowsCode(bytes[index++]));
      if (code >= 0x80 && strayCount++ === 0) firstStray = String.fromCharCode(code);
      continue;
    }
    validCount++;
    if (point > 0xffff) units[length++] = 0xd7c0 + (point >> 10);
    units[length++] = point > 0xffff ? 0xdc00 + (point & 0x3ff) : point;
    index += sequenceLength(bytes[index]);
  }
  return { text: fromCodeUnits(units.subarray(0, length)), firstStray, strayCount, validCount };
}

/** The size of text in UTF-8. */
export function utf8Length(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (unit >= 0x80) length += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
  }
  return length;
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}
