import { scanNumeral } from '../../values/number.js';

/** What a cell's format code, such as `#,##0.00 "€"` or `d mmm yyyy`, says about its number. */
export interface NumberFormat {
  /** `month` shows no day, `time` no date, and `elapsed` counts hours past 24. */
  readonly calendar?: 'day' | 'month' | 'time' | 'elapsed';
  readonly showsSeconds?: boolean;
  /** Undefined if the format shows as many as there are. */
  readonly decimals?: number;
  readonly isGrouped?: boolean;
  readonly isPercent?: boolean;
  /** A currency's sign, with its space. */
  readonly before?: string;
  readonly after?: string;
  /** For codes: zeros and the marks between them, as in `00000-0000`. */
  readonly template?: string;
}

export const GENERAL: NumberFormat = {};

/** The formats that a file names only by number. The ranges are dates in East Asian and Thai versions. */
const BUILT_IN: readonly [code: string, from: number, to?: number][] = [
  ['0', 1],
  ['0.00', 2],
  ['#,##0', 3],
  ['#,##0.00', 4],
  ['$#,##0', 5, 6],
  ['$#,##0.00', 7, 8],
  ['0%', 9],
  ['0.00%', 10],
  ['mmm-yy', 17],
  ['h:mm', 18],
  ['h:mm', 20],
  ['h:mm:ss', 19, 21],
  ['d-m-y', 14, 22],
  ['h:mm:ss', 32, 33],
  ['d-m-y', 27, 36],
  ['#,##0', 37, 38],
  ['#,##0.00', 39, 40],
  ['#,##0', 41],
  ['$#,##0', 42],
  ['#,##0.00', 43],
  ['$#,##0.00', 44],
  ['[h]:mm:ss', 46],
  ['mm:ss', 45, 47],
  ['d-m-y', 50, 58],
  ['h:mm:ss', 75, 76],
  ['[h]:mm:ss', 78, 80],
  ['d-m-y', 71, 81],
];

export function builtInCode(id: number): string {
  return BUILT_IN.find(([, from, to = from]) => id >= from && id <= to)?.[0] ?? '';
}

/** Quoted text, an escaped character, padding, something in brackets, or one character. */
const TOKEN = /"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|[AP]M?\/[AP]M?|[^]/gi;

/** What a token shows as it is. */
function literalOf(token: string): string {
  if (token.startsWith('[$')) return token.slice(2, -1).replace(/-.*/, '');
  if (token[0] === '"' || token[0] === '\\') return token.replace(/^["\\]|"$/g, '');
  return token.length === 1 && !/[0#?.,%]/.test(token) ? token : '';
}

function calendarOf(tokens: readonly string[]): NumberFormat | undefined {
  const letters = tokens
    .filter((token) => /^[ymdhs]$/i.test(token))
    .join('')
    .toLowerCase();
  const showsSeconds = letters.includes('s');
  if (tokens.some((token) => /^\[(?:h+|m+|s+)\]$/i.test(token))) return { calendar: 'elapsed', showsSeconds };
  if (letters === '') return undefined;
  if (!/[yd]/.test(letters) && /[hs]/.test(letters)) return { calendar: 'time', showsSeconds };
  return { calendar: /[dhs]/.test(letters) || !letters.includes('m') ? 'day' : 'month' };
}

function currencyIn(tokens: readonly string[]): string | undefined {
  const sign = tokens
    .map(literalOf)
    .join('')
    .replace(/^[\s(+-]+|[\s)]+$/g, '');
  return scanNumeral(`${sign}1`)?.currency?.sign;
}

/** Goes by the first section, which is that of positive numbers. */
export function readFormat(code: string): NumberFormat {
  const all: string[] = code.slice(0, 255).match(TOKEN) ?? [];
  const tokens = all.slice(0, all.includes(';') ? all.indexOf(';') : undefined);
  const calendar = calendarOf(tokens);
  if (calendar) return calendar;
  const isDigits = (token: string): boolean => /^(?:[0#?]|General)$/i.test(token);
  const [first, last] = [tokens.findIndex(isDigits), tokens.findLastIndex(isDigits)];
  if (first < 0) return GENERAL;
  const middle = tokens
    .slice(first, last + 1)
    .map((token) => literalOf(token) || token)
    .join('');
  const [before, after] = [currencyIn(tokens.slice(0, first)), currencyIn(tokens.slice(last + 1))];
  const isPercent = tokens.includes('%');
  if (/^0[0 -]*0$/.test(middle) && !isPercent && !before && !after) return { template: middle, decimals: 0 };
  // A comma after the digits shows thousands, so the decimals are not the value's.
  const isFixed = /^[0#?,]*(?:\.[0#?]*)?$/.test(middle) && tokens[last + 1] !== ',';
  return {
    decimals: isFixed ? (middle.split('.')[1] ?? '').length : undefined,
    isGrouped: middle.includes(','),
    isPercent,
    before: isPercent ? undefined : before,
    after: isPercent || before ? undefined : after && ` ${after}`,
  };
}
