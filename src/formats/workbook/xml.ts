import { Parser } from 'saxen';
import type { Limits } from '../../csv/options.js';
import type { Steps } from '../../table/steps.js';
import { requireCellSize } from '../limits.js';
import type { ZipEntry } from '../reader.js';

/** Their values still have their entities: see `unescaped`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix. */
export interface XmlListener {
  readonly open: (name: string, attributes: () => Attributes) => void;
  readonly close?: (name: string) => void;
  readonly text?: (text: string) => void;
}

const ENTITIES: Attributes = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** A step parses this many bytes. */
const STEP = 1 << 16;

/** saxen's own decoding breaks characters past U+FFFF. */
export function unescaped(text = ''): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (_, name?: string, code?: string) =>
    name ? (ENTITIES[name] as string) : String.fromCodePoint(Number(`0${code}`)),
  );
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** `onStep` is told how many bytes each step took. */
export function* parseXml(
  part: ZipEntry,
  listener: XmlListener,
  limits: Limits,
  onStep?: (size: number) => void,
): Steps<void> {
  const parser = new Parser();
  let sinceTag = 0;
  parser.on('openTag', (name, attributes) => {
    sinceTag = 0;
    listener.open(local(name), () => attributes() || {});
  });
  parser.on('closeTag', (name) => listener.close?.(local(name)));
  parser.on('text', (text) => listener.text?.(unescaped(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)));
  parser.on('cdata', (text) => listener.text?.(text));
  parser.on('error', (error) => {
    throw error;
  });
  let decoder: TextDecoder | undefined;
  let held = '';
  for (const bytes of part.unpack()) {
    for (let start = 0; start < bytes.length; start += STEP) {
      const piece = bytes.subarray(start, start + STEP);
      decoder ??= new TextDecoder(piece[0] === 0xff ? 'utf-16le' : piece[0] === 0xfe ? 'utf-16be' : 'utf-8');
      held += decoder.decode(piece, { stream: true });
      requireCellSize((sinceTag += piece.length) - 2 * STEP, limits);
      // The parser goes over an unfinished text again at every write, so a long one is given to it in doubling parts.
      if (held.length * 2 >= sinceTag - 2 * STEP) {
        parser.write(held);
        held = '';
      }
      onStep?.(piece.length);
      yield;
    }
    yield;
  }
  parser.write(held);
  parser.end();
}
