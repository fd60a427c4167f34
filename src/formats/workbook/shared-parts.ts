import type { Limits } from '../../csv/options.js';
import type { Steps } from '../../table/steps.js';
import { requireCell, requireCellSize } from '../limits.js';
import type { ZipEntry } from '../reader.js';
import { builtInCode, readFormat, type NumberFormat } from './number-format.js';
import { parseXml, unescaped, type Attributes } from './xml.js';

/** Gathers the text of a string from its runs. Japanese strings also carry their reading, which is no part of it. */
export class StringText {
  readonly #limits: Limits;
  #text = '';
  #isInText = false;
  #isInReading = false;
  #isRaised = false;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  mark(name: string, isOpen: boolean, attributes?: () => Attributes): void {
    if (name === 'r') this.#isRaised = false;
    else if (name === 'vertAlign' && isOpen) this.#isRaised = attributes?.().val === 'superscript';
    else if (name === 'rPh') this.#isInReading = isOpen;
    else if (name === 't' || name === 'v') this.#isInText = isOpen && !this.#isInReading;
  }

  /** Raised digits stay raised, or the mark of a footnote would join its number. */
  add(run: string): void {
    const text = this.#isRaised ? run.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]) : run;
    if (this.#isInText) requireCellSize((this.#text += text).length, this.#limits);
  }

  /** Trimmed, as spaces outside quotes are in CSV. `_x000D_` is how a control character is written. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    requireCell(text, this.#limits);
    if (!text.includes('_x')) return text.trim();
    return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();
  }
}

export function* readStrings(
  part: ZipEntry | undefined,
  limits: Limits,
  onStep: (size: number) => void,
): Steps<string[]> {
  const strings: string[] = [];
  const string = new StringText(limits);
  const listener = {
    open: (name: string, attributes: () => Attributes) => string.mark(name, true, attributes),
    close: (name: string) => (name === 'si' ? void strings.push(string.take()) : string.mark(name, false)),
    text: (text: string) => string.add(text),
  };
  if (part) yield* parseXml(part, listener, limits, onStep);
  return strings;
}

/** The number format of each style that a cell can have. */
export function* readStyles(
  part: ZipEntry | undefined,
  limits: Limits,
  onStep: (size: number) => void,
): Steps<NumberFormat[]> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  // Conditional formats and named styles have elements of the same names.
  let list = '';
  const open = (name: string, attributes: () => Attributes): void => {
    if (name === 'numFmts' || name === 'cellXfs') list = name;
    else if (name === 'numFmt' && list === 'numFmts')
      codes.set(Number(attributes().numFmtId), unescaped(attributes().formatCode));
    else if (name === 'xf' && list === 'cellXfs') ids.push(Number(attributes().numFmtId ?? 0));
  };
  const close = (name: string): void => void (name === list && (list = ''));
  if (part) yield* parseXml(part, { open, close }, limits, onStep);
  const formats = new Map([...new Set(ids)].map((id) => [id, readFormat(codes.get(id) ?? builtInCode(id))]));
  return ids.map((id) => formats.get(id) as NumberFormat);
}
