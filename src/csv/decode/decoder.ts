import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { guessEncoding, WESTERN } from './guess.js';
import { refuseControlBytes, refuseKnownFormats, SNIFF_LENGTH } from './refuse.js';
import { completeLength, decodeLeniently, decodeStrictly, decodeWindows1252, joinBytes } from './utf8.js';

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** In UTF-16, the delimiters, digits and line ends all have their zero byte on the same side. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const isAscii = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || byte === 9 || byte === 10 || byte === 13;
  let little = 0;
  let big = 0;
  let zeros = 0;
  for (let index = 0; index + 1 < head.length; index += 2) {
    if (head[index] !== 0 && head[index + 1] !== 0) continue;
    zeros++;
    if (isAscii(head[index])) little++;
    else if (isAscii(head[index + 1])) big++;
  }
  const most = Math.max(little, big);
  if (most < Math.max(2, head.length / 40, zeros * 0.7)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** Turns segments of bytes into text. A legacy encoding is told from the first segment that is not valid UTF-8. */
export class Decoder {
  readonly #declared: string | undefined;
  readonly #isAsked: boolean;
  #encoding: string | undefined;
  #platform: TextDecoder | undefined;
  #held: Uint8Array = new Uint8Array(0);
  #notice: Notice | undefined;
  #mayGuess = false;
  /** An encoding other than UTF-8 was declared, and all bytes so far are ASCII, so it may yet prove wrong. */
  #isUnproven = false;

  /** With `isAsked` the author named the encoding, and not a server. */
  constructor(declared: string | undefined, isAsked = false) {
    [this.#declared, this.#isAsked] = [declared, isAsked];
  }

  get notices(): Notice[] {
    return this.#notice ? [this.#notice] : [];
  }

  get isUtf8(): boolean {
    return this.#encoding === 'utf-8';
  }

  /** Whether the bytes so far end inside a character. */
  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = joinBytes(this.#held, chunk);
    if (!this.#encoding && (isLast || bytes.length >= SNIFF_LENGTH)) this.#choose(bytes.subarray(0, SNIFF_LENGTH));
    if (this.#isUnproven) this.#prove(bytes.subarray(0, completeLength(bytes)));
    const mayBeUtf8 = this.isUtf8 || this.#isUnproven;
    const length = !this.#encoding ? 0 : mayBeUtf8 && !isLast ? completeLength(bytes) : bytes.length;
    // A copy, because a stream may use its buffer again. Node's `Buffer.slice` would not make one.
    this.#held = Uint8Array.from(bytes.subarray(length));
    return this.#encoding ? this.#text(bytes.subarray(0, length), isLast) : '';
  }

  #choose(head: Uint8Array): void {
    refuseKnownFormats(String.fromCharCode(...head.subarray(0, 16)));
    const marked = markedEncoding(head);
    // Servers declare UTF-8 for everything, and "utf-16" names no byte order: neither outweighs the bytes.
    const isFirm = this.#declared && !this.#declared.startsWith('utf-');
    const encoding = marked ?? (isFirm ? undefined : unmarkedUtf16(head)) ?? this.#declared ?? 'utf-8';
    if (!encoding.startsWith('utf-16')) refuseControlBytes(head);
    this.#isUnproven = !marked && Boolean(isFirm);
    this.#encoding = encoding;
    this.#mayGuess = !marked;
  }

  /** Many servers say ISO-8859-1 of every file, and accented text in it is hardly ever valid UTF-8 by chance. */
  #prove(bytes: Uint8Array): void {
    const text = decodeStrictly(bytes);
    if (text !== undefined && !/\P{ASCII}/u.test(text)) return;
    this.#isUnproven = false;
    if (text === undefined) return;
    const isDefault = this.#encoding === WESTERN && !this.#isAsked;
    this.#notice = warning(`encoding-mismatch.${isDefault ? 'served' : 'utf-8'}`, { encoding: this.#encoding });
    if (isDefault) [this.#encoding, this.#mayGuess] = ['utf-8', false];
  }

  #text(bytes: Uint8Array, isLast: boolean): string {
    if (this.#encoding === WESTERN) return decodeWindows1252(bytes);
    if (this.#encoding === 'utf-8') return decodeStrictly(bytes) ?? this.#guessedText(bytes, isLast);
    this.#platform ??= new TextDecoder(this.#encoding);
    const text = this.#platform.decode(bytes, { stream: !isLast });
    if (text.includes('\ufffd') && this.#notice?.level !== 'warning')
      this.#notice = warning('encoding-mismatch', { encoding: this.#encoding });
    return text;
  }

  #guessedText(bytes: Uint8Array, isLast: boolean): string {
    const guess = this.#mayGuess ? guessEncoding(bytes) : undefined;
    this.#mayGuess = false;
    if (guess) {
      const details = { encoding: guess.encoding, example: excerpt(guess.example, 30) };
      this.#notice = guess.isSure
        ? info('encoding-guessed.sure', details)
        : warning('encoding-guessed.unsure', details);
    }
    // Western text keeps what is valid UTF-8, because files that many programs have added to mix the two.
    if (guess && guess.encoding !== WESTERN) {
      const rest = joinBytes(bytes, this.#held);
      [this.#encoding, this.#held] = [guess.encoding, new Uint8Array(0)];
      return this.#text(rest, isLast);
    }
    const { text, firstStray } = decodeLeniently(bytes);
    this.#notice ??= warning('encoding-guessed', { example: firstStray });
    return text;
  }
}
