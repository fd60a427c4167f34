const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function cell(tag: 'th' | 'td', value: unknown): string {
  const text = String(value ?? '').replace(/[&<>"']/g, (character) => ENTITIES[character]);
  return `<${tag}>${text}</${tag}>`;
}

/** The markup of a table with a column for each key of `cols`. Array cells are joined by commas. */
export function createTable(rows: readonly object[], cols: Readonly<Record<string, number | string>>): string {
  const head = Object.keys(cols).map((name) => cell('th', name));
  const body = rows.map(
    (row) =>
      `<tr>${Object.values(cols)
        .map((key) => cell('td', Reflect.get(row, key)))
        .join('')}</tr>`,
  );
  return `<table><thead><tr>${head.join('')}</tr></thead><tbody>${body.join('')}</tbody></table>`;
}
