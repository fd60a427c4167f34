/** A warning or an error of one element. */
export interface Problem {
  readonly code: string;
  /** The cause and the fix. */
  readonly message: string;
  readonly tag: string;
  /** The line of the markup, from 1: that of the element, or of the row that is meant in CSV that stands inside it. */
  readonly line: number;
  /** The file that its data is from, and the line of that which is meant. */
  readonly src?: string;
  readonly srcLine?: number;
}

/** A line for a person or an editor: where, how bad, and what. */
export function problemText({ tag, line, src, srcLine, message }: Problem, level: string, page = 'line '): string {
  const data = src === undefined ? '' : ` ${src}${srcLine ? `:${srcLine}` : ''}`;
  return `${page}${line}: ${level}: <${tag}>${data}: ${message}`;
}
