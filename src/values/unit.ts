const UNIT_WORDS = new RegExp(
  '^(?:[kmcµμnGMT]?(?:m|g|s|l|L|W|Wh|V|A|Hz|Pa|J|N|t|B|mol)[23²³]?|hPa|mbar|bar|psi|ppm|ppb|K|C|F|h|hr|min|sec|ha|ft|in|mi|lbs?|oz|mph|kph|kt|dB|pcs' +
    '|deg(?:rees?)?[ _]?\\w*|[cC]elsius|[fF]ahrenheit|[pP]ercent|[cC]ount|[nN]umber|[uU]nits?|[yY]ears?|[dD]ays|hours|minutes|seconds|[mM]et(?:re|er)s' +
    '|tonnes|tons|[tT]housands?|[mM]illions?|people|persons|USD|EUR|GBP|UTC|[yY]{4}\\W?[mM]{2}.*|[dD]{2}\\W[mM]{2}.*|[hH]{2}:[mM]{2}.*)$',
);

/** Whether this is a unit of measure, as in a row of units: `mm`, `°C`, `km/h`, or anything in brackets. */
export function isUnit(cell: string): boolean {
  if (cell.length > 30) return false;
  if (/^[([].*[)\]]$|^[%°‰\p{Sc}℃℉]\D*$/u.test(cell)) return true;
  return cell.split(/ ?\/ ?| per /).every((part) => UNIT_WORDS.test(part));
}

/** Splits `5.0 km` into its number and its unit. A one-letter unit must stand apart, because `4K` and `2B` are names. */
export function splitUnit(cell: string): { amount: string; unit: string } | undefined {
  const [, amount, space, unit] = (cell.length < 60 && /^(.*?\d)(\s?)([^\d\s.,([][^\s]*)$/.exec(cell)) || [];
  return amount && (space || unit.length > 1) && isUnit(unit) ? { amount, unit } : undefined;
}
