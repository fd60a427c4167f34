/** Words that say what a cell is for. They only ever support other evidence. */

/** What a column of labels is called. No row is called that. */
export function isLabelWord(cell: string): boolean {
  return /^(?:name|id|label|item|product|country|region|state|county|city|town|area|place|site|station|category|group|class|type|team|sample|year|quarter|month|week|day|date|time|period|land|pays|país|nom|nombre|monat|jahr)s?$/i.test(
    cell,
  );
}

/** What people write where a value is lacking. */
export function isExcuse(cell: string): boolean {
  return /^(?:no\b|non\b|not\b|none|nil|null|un(?:known|avail|def|rated)|missing|absent|closed|pending|cancel|withheld|suppressed|confidential|error|fail|void|sick|tb[acd]|dn[fsq]$)/i.test(
    cell,
  );
}

/** A line that a program prints at the top of each page or each run, and that says nothing about the rows under it. */
export function isRunningHead(text: string): boolean {
  return /^#|\b(?:page|seite|p[aá]gina|continued|printed|exported|generated)\b/i.test(text);
}

/** What the details of an export are about. */
export function isDetailWord(cell: string): boolean {
  return /[:：=]|\b(?:lat(?:itude)?|lon(?:gitude)?|elev(?:ation)?|version|model|serial|units?|interval|length|scale|offset|source|balance|file|mode|rate|points)\b/i.test(
    cell,
  );
}
