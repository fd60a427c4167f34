/** The index of the first comma from `start` that stands outside parentheses, or the text's length. */
function itemEnd(text: string, start: number, hasPairs: boolean): number {
  let depth = 0;
  let firstComma = -1;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    const quoted = hasPairs && /[:=]/.test(character) ? /^\s*"(?:[^"]|"")*"/.exec(text.slice(index + 1)) : null;
    if (quoted) index += quoted[0].length;
    else if (character === '(') depth++;
    else if (character === ')' && depth > 0) depth--;
    else if (character === ',' && depth === 0) return index;
    else if (character === ',' && firstComma < 0) firstComma = index;
  }
  return depth > 0 && firstComma >= 0 ? firstComma : text.length;
}

/**
 * Splits an attribute's list at commas. Items are trimmed and may be quoted as in CSV, and a comma inside parentheses
 * does not split. What touches the quotes stays with the item, as in `-"a, b"` and `"a, b":text`. With `hasPairs`, the
 * second half of a pair may be quoted too, and all quotes are left for `splitPair`.
 */
export function splitList(text: string, hasPairs = false): string[] {
  const items: string[] = [];
  const quoted = /\s*(-?)"((?:[^"]|"")*)"/y;
  for (let start = 0; start < text.length;) {
    quoted.lastIndex = start;
    const match = quoted.exec(text);
    const rest = match ? quoted.lastIndex : start;
    const end = itemEnd(text, rest, hasPairs);
    const item = hasPairs
      ? text.slice(start, end).trim()
      : (match ? match[1] + match[2].replaceAll('""', '"') : '') + text.slice(rest, end).trim();
    if (item) items.push(item);
    start = end + 1;
  }
  return items;
}

function unquoted(text: string): string {
  return /^"((?:[^"]|"")*)"$/.exec(text.trim())?.[1].replaceAll('""', '"') ?? text.trim();
}

/** The halves of `name: value`, or the item alone. It is cut at the first divider whose rest `isValue`, or else at the first. */
export function splitPair(item: string, divider: string, isValue?: (rest: string) => boolean): [string, string?] {
  const start = /^\s*"(?:[^"]|"")*"/.exec(item)?.[0].length ?? 0;
  const first = item.indexOf(divider, start);
  let cut = first;
  while (start === 0 && cut >= 0 && isValue?.(item.slice(cut + 1)) === false) cut = item.indexOf(divider, cut + 1);
  if (cut < 0) cut = first;
  return cut < 0 ? [unquoted(item)] : [unquoted(item.slice(0, cut)), unquoted(item.slice(cut + 1))];
}

/** A list given as an attribute's string, as an array, or as a lone value. */
export function listOf<Item>(value: string | Item | readonly Item[], hasPairs = false): readonly (string | Item)[] {
  if (typeof value === 'string') return splitList(value, hasPairs);
  return Array.isArray(value) ? (value as readonly Item[]) : [value as Item];
}

/** Items as an attribute's list, which `splitList` gives back. */
export function joinList(items: readonly string[]): string {
  return items.map((item) => (/[,"()]|^\s|\s$/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(', ');
}
