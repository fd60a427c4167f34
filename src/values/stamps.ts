/** Hours from UTC of the zones whose letters mean one thing. CST, IST and BST each name several. */
const ZONES = new Map(
  Object.entries({
    EST: -5,
    EDT: -4,
    CDT: -5,
    MST: -7,
    MDT: -6,
    PST: -8,
    PDT: -7,
    CET: 1,
    CEST: 2,
    EET: 2,
    EEST: 3,
    JST: 9,
    KST: 9,
  }),
);

/** Ways of writing a date with its time, and the usual way that each becomes. */
const STAMPS: readonly [RegExp, string][] = [
  [/^((?:19|20)\d\d)(\d\d)(\d\d)[:_ -](\d\d):?(\d\d):?(\d\d)?$/, '$1-$2-$3T$4:$5:$6'],
  [/^(\d{4})(\d\d)(\d\d)T(\d\d):?(\d\d):?(\d\d)?/, '$1-$2-$3T$4:$5:$6'],
  [/(T\d\d:\d\d):(?!\d)/, '$1'],
  // Cameras, web servers and SAS.
  [/^(\d{4}):(\d\d):(\d\d) /, '$1-$2-$3 '],
  [/^(\d\d\/?[a-z]{3}\/?(?:\d\d){1,2}):(?=\d\d:)/i, '$1 '],
  // C's `ctime`, Java and JavaScript.
  [/^([a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: [-+\w]{3,5})?) (\d{4})$/i, '$1 $3 $2'],
  [/(GMT[-+]\d{4}) \(.*\)$/, '$1'],
  // Finnish clocks, and the names of files.
  [/^([-\d./]{8,10})[ _T-](\d\d?)([-.])(\d\d)\3(\d\d)$/, '$1 $2:$4:$5'],
  [/ (?:上午|午前|오전) ?([\d:]+)$/, ' $1 am'],
  [/ (?:下午|午後|오후) ?([\d:]+)$/, ' $1 pm'],
];

const MAY_BE_STAMP = /\d:\d\d|^\d{8}\D\d{4}|\d\d[-.]\d\d$/;

/** A date with a time of day, rewritten the usual way. Undefined if it has none of the other spellings. */
export function usualStamp(text: string): string | undefined {
  if (text.length <= 12 || !MAY_BE_STAMP.test(text)) return undefined;
  const usual = STAMPS.reduce((each, [pattern, replacement]) => each.replace(pattern, replacement), text);
  return usual.replace(/ ([A-Z]{2,3}T)$/, (whole, name: string) => {
    const hours = ZONES.get(name);
    return hours === undefined ? whole : ` ${hours < 0 ? '' : '+'}${hours}`;
  });
}
