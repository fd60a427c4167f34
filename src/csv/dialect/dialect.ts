import { info, warning, type Notice } from '../../messages/notice.js';
import { excerpt } from '../../messages/phrase.js';
import { kindOf } from '../cell-kind.js';
import { Rewriter, type Dialect } from '../split/rewriter.js';
import { Splitter, UNLIMITED } from '../split/splitter.js';
import { findDelimiter, NO_DELIMITER } from './delimiter.js';
import { ALIGNED, isSpaceSeparated } from './spaces.js';

const SAMPLE_LINES = 100;

/** The first lines that are neither blank nor comments. */
function contentLines(start: string): string[] {
  const lines = start.split(/\r\n|\n|\r/).filter((line) => line.trim() !== '');
  // A line that opens a quoted cell and does not close it is the start of a record, whatever it starts with.
  const isComment = (line: string): boolean =>
    /^\s*(?:#[#\s]|```|~~~)/.test(line) && !/[,;|\t]"(?:[^"]|"")*$/.test(line);
  const content = lines.filter((line) => !isComment(line));
  return (content.length > 0 ? content : lines).slice(0, SAMPLE_LINES);
}

/** How many cells break the rules of quoting. */
function brokenQuotes(text: string, dialect: Dialect): number {
  const splitter = new Splitter(dialect.delimiter, UNLIMITED);
  splitter.split(new Rewriter(dialect).rewrite(text, true), true);
  return splitter.tidier.repairs;
}

/** `"C:\"` and `"say \"no\""` cannot both be right, so the reading that breaks fewer cells is taken. */
function isBackslashed(start: string, dialect: Dialect): boolean {
  return (
    start.includes('\\"') && brokenQuotes(start, { ...dialect, isBackslashed: true }) < brokenQuotes(start, dialect)
  );
}

/** Every word of nearly every line stands in single quotes. A few cells that do are content. */
function isSingleQuoted(lines: readonly string[], { delimiter }: Dialect): boolean {
  const isQuoted = (line: string): boolean => {
    const cells = line.split(delimiter).map((cell) => cell.trim());
    const rest = cells.join().replace(/(?<=^|,)'.*?'(?=,|$)/g, '');
    return rest.length < cells.join().length && rest.split(',').every((cell) => kindOf(cell) !== 'text');
  };
  return lines.length > 1 && isQuoted(lines[0]) && lines.filter(isQuoted).length >= lines.length * 0.9;
}

function findSeparation(lines: readonly string[], typedNames: readonly string[], notices: Notice[]): Dialect {
  const doubts: Notice[] = [];
  const delimiter = findDelimiter(lines.join('\n'), doubts);
  // A tab may stand among the spaces that align numbers.
  const isPadded = delimiter === '\t' && lines.every((line) => /\d {2,}-?\d/.test(line));
  const maySplit =
    (delimiter === NO_DELIMITER || isPadded) && lines.length > 2 && !typedNames.includes(lines[0].trim());
  const spaces = maySplit ? isSpaceSeparated(lines) : undefined;
  const details = { example: excerpt(lines.at(-1) ?? '') };
  if (spaces === 'certain') notices.push(info('space-separated', details));
  else notices.push(...(spaces ? [warning('space-separated.unsure', details)] : doubts));
  return spaces ? ALIGNED : { delimiter };
}

/** Works out from the start of a file how its cells are separated and quoted. A line that `types` names is one name. */
export function findDialect(
  start: string,
  delimiter: string | undefined,
  typedNames: readonly string[],
  notices: Notice[],
): Dialect {
  const lines = contentLines(start);
  const dialect = delimiter === undefined ? findSeparation(lines, typedNames, notices) : { delimiter };
  if (dialect.delimiter !== NO_DELIMITER && isSingleQuoted(lines, dialect)) return { ...dialect, isSingleQuoted: true };
  return isBackslashed(start, dialect) ? { ...dialect, isBackslashed: true } : dialect;
}
