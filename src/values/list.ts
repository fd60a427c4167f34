/** The index of the first comma from `start` that stands outside parentheses, or the text's length. */
function itemEnd(text: string, start: number): number {
  let depth = 0;
  let firstComma = -1;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '(') depth++;
    else if (character === ')' && depth > 0) depth--;
    else if (character === ',' && depth === 0) return index;
    else if (character === ',' && firstComma < 0) firstComma = index;
  }
  return depth > 0 && firstComma >= 0 ? firstComma : text.length;
}

/**
 * Splits an attribute's list at commas. Items are trimmed and may be quoted as in CSV, and a comma inside parentheses
 * does not split. What touches the quotes stays with the item, as in `-"a, b"` and `"a, b":text`.
 */
export function splitList(text: string): string[] {
  const items: string[] = [];
  const quoted = /\s*(-?)"((?:[^"]|"")*)"/y;
  for (let start = 0; start < text.length;) {
    quoted.lastIndex = start;
    const match = quoted.exec(text);
    const rest = match ? quoted.lastIndex : start;
    const end = itemEnd(text, rest);
    const item = (match ? match[1] + match[2].replaceAll('""', '"') : '') + text.slice(rest, end).trim();
    if (item) items.push(item);
    start = end + 1;
  }
  return items;
}

/** A list given as an attribute's string, as an array, or as a lone value. */
export function listOf<Item>(value: string | Item | readonly Item[]): readonly (string | Item)[] {
  if (typeof value === 'string') return splitList(value);
  return Array.isArray(value) ? (value as readonly Item[]) : [value as Item];
}
