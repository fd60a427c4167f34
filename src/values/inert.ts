/** Spreadsheets pass over leading spaces on import, and some take the full-width signs too. */
export function makeInert(text: string): string {
  return /^(?:[\t\r]|\s*[-=+@－＝＋＠])/.test(text) ? `'${text}` : text;
}
