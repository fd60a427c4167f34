/** Eight tables, for eight bytes at a step ("slicing-by-8"). */
const TABLES = new Int32Array(8 * 256);
for (let index = 0; index < TABLES.length; index++) {
  let value = index < 256 ? index : TABLES[index - 256];
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  TABLES[index] = value;
}

/** The checksum of gzip, zip and Parquet, which the libraries that unpack them do not check. `before` is that of the bytes so far. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let sum = ~before;
  let index = 0;
  for (const end = bytes.length - 7; index < end; index += 8) {
    sum =
      TABLES[1792 + ((sum ^ bytes[index]) & 255)] ^
      TABLES[1536 + (((sum >>> 8) ^ bytes[index + 1]) & 255)] ^
      TABLES[1280 + (((sum >>> 16) ^ bytes[index + 2]) & 255)] ^
      TABLES[1024 + ((sum >>> 24) ^ bytes[index + 3])] ^
      TABLES[768 + bytes[index + 4]] ^
      TABLES[512 + bytes[index + 5]] ^
      TABLES[256 + bytes[index + 6]] ^
      TABLES[bytes[index + 7]];
  }
  for (; index < bytes.length; index++) sum = (sum >>> 8) ^ TABLES[(sum ^ bytes[index]) & 255];
  return ~sum >>> 0;
}
