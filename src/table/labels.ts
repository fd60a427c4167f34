import type { Column, Style } from './column.js';

/** What readers see in place of a column's name or of a value. `rename` fills this, and every column of a table carries it. */
export type Labels = NonNullable<Style['labels']>;

/** A name as it is looked up when there is no exact match: without case or outer spaces. */
export function loose(name: string): string {
  return name.trim().normalize('NFC').toLowerCase();
}

/** Later pairs outrank earlier ones, and an exact spelling outranks a loose one. */
export function labelsFrom(pairs: readonly (readonly [string, string])[], inherited: Labels = new Map()): Labels {
  const renamed = new Map(pairs.map(([name, label]) => [loose(name), label]));
  const kept = [...inherited].map(
    ([name, label]) => [name, renamed.get(loose(name)) ?? renamed.get(loose(label)) ?? label] as const,
  );
  return new Map([...kept, ...renamed, ...pairs]);
}

export function labelOf({ labels }: Pick<Style, 'labels'>, text: string): string {
  return labels?.get(text) ?? labels?.get(loose(text)) ?? text;
}

/** A column without its labels and its named format, so that its name and its values are put as the file has them. */
export function unlabelled(column: Column): Column {
  return column.restyle({ ...column.style, labels: undefined, format: undefined });
}

/** A column's name as readers see it. */
export function shownName({ name, style }: { readonly name: string; readonly style?: Style }): string {
  return style ? labelOf(style, name) : name;
}
