import { problemText, type Problem } from '../problem.js';

/** Text from a file must neither move the cursor nor start a line of its own. */
export function printable(text: string): string {
  return text.replace(/\s*[\t\r\n]\s*/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** One line on stderr. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** In the form that editors and build tools link from. */
export function tellOf(file: string, line: number | undefined, level: 'warning' | 'error', message: string): void {
  tell(`${file}${line ? `:${line}` : ''}: ${level}: ${message}`);
}

/** Of an element in a page. */
export function tellProblem(page: string, level: 'warning' | 'error', problem: Problem): void {
  tell(problemText(problem, level, `${page}:`));
}
