const MARKER = /^\s*(?:#?n\/?a|n\.[ad]\.|nan|null|\\N|[-–—:…?]|--|\.{1,3}|\*{1,3})?\s*$/i;

/** Whether this stands for "no value" among numbers, dates or booleans. In text it is content: NA is also Namibia. */
export function isMissingMarker(text: string): boolean {
  return text.length <= 16 && MARKER.test(text);
}
