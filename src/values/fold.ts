/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe', ς: 'σ' };
const APOSTROPHES = /[\u2018\u2019\u02bc]/g;

const folded = new Map<string, string>();

/** One character at a time, so that text can also be folded straight from its bytes. */
export function foldCharacter(character: string): string {
  let result = folded.get(character);
  if (result === undefined) {
    const bare = character
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[\u0300-\u036f]/g, '')
      .replace(APOSTROPHES, "'");
    folded.set(character, (result = bare.replace(/[øłđħıßæœς]/g, (letter) => PLAIN[letter]).normalize('NFC')));
  }
  return result;
}

/** The form in which text is searched: no case, no accents, plain spaces and apostrophes. */
export function fold(text: string): string {
  return (/[^ -~]/.test(text) ? text.normalize('NFC').replace(/\P{ASCII}/gu, foldCharacter) : text).toLowerCase();
}
