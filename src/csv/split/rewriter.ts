/** The ways in which a file departs from CSV's own rules of quoting and separating. */
export interface Dialect {
  readonly delimiter: string;
  /** Cells stand in single quotes. */
  readonly isSingleQuoted?: boolean;
  /** A backslash escapes a quote or a backslash inside quotes, as MySQL and PHP write them. */
  readonly isBackslashed?: boolean;
  /** Any run of spaces and tabs is one delimiter, as in aligned columns. */
  readonly isAligned?: boolean;
}

export function needsRewriting({ isSingleQuoted, isBackslashed, isAligned }: Dialect): boolean {
  return Boolean(isSingleQuoted || isBackslashed || isAligned);
}

/** Rewrites such a file as ordinary CSV, line for line. A quoted cell may not span lines unless its quotes are double. */
export class Rewriter {
  readonly #dialect: Dialect;
  readonly #quoted: RegExp;
  readonly #mostHeld: number;
  #held = '';

  /** Past `mostHeld` characters, a quote that is still open is left to the splitter, which knows the limits. */
  constructor(dialect: Dialect, mostHeld = Infinity) {
    this.#dialect = dialect;
    this.#mostHeld = mostHeld;
    const gap = dialect.isAligned ? ' \\t' : `\\u${dialect.delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const cell = dialect.isSingleQuoted
      ? `'[^'\\r\\n]*(?:'(?! *(?:[${gap}\\r\\n]|$))[^'\\r\\n]*)*'`
      : dialect.isBackslashed
        ? '"[^"\\\\]*(?:(?:\\\\[^]|"")[^"\\\\]*)*(?:"|\\\\?$)'
        : '"[^"]*(?:""[^"]*)*(?:"|$)';
    const spaces = dialect.isAligned ? '|(?<=^|[\\r\\n])#+[ \\t]+|[ \\t]+' : '';
    this.#quoted = new RegExp(`(?=["'])(?<=(?:^|[${gap}\\r\\n]) {0,3})${cell}${spaces}`, 'g');
  }

  rewrite(chunk: string, isLast: boolean): string {
    const all = this.#held + chunk;
    const isForced = isLast || this.#held.length > this.#mostHeld;
    const lineEnd = Math.max(all.lastIndexOf('\n'), all.lastIndexOf('\r')) + 1;
    let end = isLast || (isForced && lineEnd === 0) ? all.length : lineEnd;
    // A quote that is open at the last line end waits for its other half.
    for (const { 0: match, index } of isForced ? [] : all.slice(0, end).matchAll(this.#quoted)) {
      if (index + match.length === end) end = Math.max(all.lastIndexOf('\n', index), all.lastIndexOf('\r', index)) + 1;
    }
    this.#held = all.slice(end);
    return all.slice(0, end).replace(this.#quoted, (match, index: number) => this.#regular(match, all, index));
  }

  #regular(match: string, text: string, index: number): string {
    if (match.startsWith("'"))
      return `"${match
        .slice(1, -1)
        .replace(/\\'|''/g, "'")
        .replaceAll('"', '""')}"`;
    if (match.startsWith('"'))
      return this.#dialect.isBackslashed
        ? match.replace(/\\(["\\])/g, (_, each) => (each === '"' ? '""' : '\\'))
        : match;
    // The mark of a comment stays with the word after it, so that a header behind one keeps its place.
    if (match.startsWith('#')) return `${match.trimEnd()}\u00a0`;
    const isAtEdge = /[\r\n]/.test((text[index - 1] ?? '\n') + (text[index + match.length] ?? '\n'));
    return isAtEdge ? '' : ' ';
  }
}
