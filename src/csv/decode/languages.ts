/** What text looks like in the languages that legacy encodings were made for. */

export interface Alphabet {
  /** Likeliest first. */
  readonly encodings: readonly string[];
  /** Its small letters outside ASCII, commonest first. */
  readonly letters: string;
}

const WESTERN = ['windows-1252', 'macintosh'];
const CENTRAL = ['windows-1250', 'iso-8859-2'];
const BALTIC = ['windows-1257'];
const CYRILLIC = ['windows-1251', 'koi8-u', 'ibm866', 'iso-8859-5'];

/** Languages whose words are ASCII with an accent here and there. */
export const LATIN_ALPHABETS: readonly Alphabet[] = [
  { encodings: WESTERN, letters: 'éèàêôçîâëïùûœ' },
  { encodings: WESTERN, letters: 'üäöß' },
  { encodings: WESTERN, letters: 'àèùìòé' },
  { encodings: WESTERN, letters: 'ëéïèöü' },
  { encodings: WESTERN, letters: 'óíáéñúüèàòçì' },
  { encodings: WESTERN, letters: 'ãçáíéóêúõôâà' },
  { encodings: WESTERN, letters: 'äöåøæéõüšž' },
  { encodings: WESTERN, letters: 'ðíáóúöæþýéø' },
  // Names from everywhere.
  { encodings: WESTERN, letters: 'éáíóüöäñèãçøåúôëâêïšžàòýîæßõìùûð' },
  { encodings: CENTRAL, letters: 'łóęążśćńź' },
  { encodings: CENTRAL, letters: 'íáéýěčřžšůúňťďóľôä' },
  { encodings: CENTRAL, letters: 'áéóöíőüúű' },
  { encodings: CENTRAL, letters: 'čšžćđ' },
  { encodings: CENTRAL, letters: 'ăţşîâ' },
  { encodings: ['windows-1254'], letters: 'ıüşçğöİâ' },
  { encodings: BALTIC, letters: 'ėšųįžąūčę' },
  { encodings: BALTIC, letters: 'āēīšūņļžķģč' },
];

/** Languages whose words have no ASCII in them. */
export const OTHER_ALPHABETS: readonly Alphabet[] = [
  { encodings: CYRILLIC, letters: 'оаеинтрсвлкмдпуяыьгзбчйхжцшюфщэъё' },
  { encodings: CYRILLIC, letters: 'аонивіртескдлмупзяьгбчйхцжюшфїєјщњљћђџґў' },
  { encodings: ['windows-1253', 'iso-8859-7'], letters: 'αοιτενρκσςπμληίυάόέδγήωύθχφώβξζψϊ' },
  { encodings: ['windows-1255'], letters: 'יוהלרתמאבנשדעקםכפחסןטגצזךףץ' },
  { encodings: ['windows-1256'], letters: 'اليمونرتبةدعسفكهقحجأصطشخإزضىغثذئءظپگکچآؤ' },
  { encodings: ['windows-874'], letters: 'านรอกเงมั่้ยวลีดิทสตะบปคหแพขจุชไูใ็ศโื์ำณธถซผึภษฟญฐฉ' },
];

export interface Script {
  readonly encoding: string;
  /**
   * Where everyday text lies: from and to a first byte, with the share of a text's characters that fall there, and how
   * many characters it has. These are the first levels of the national standards, and the kana.
   */
  readonly ranges: readonly (readonly [from: number, to: number, share: number, size: number])[];
  /** The least second byte of those characters. */
  readonly leastTrail: number;
  /** Characters that make up about half of everyday text. */
  readonly common: string;
}

const KANJI =
  '日年月人本国大中会市県町村区都東京名数時間分円合計地業者事出入生学金額品山川田上下部全他用男女新内高定店番号平均率総';

/** Languages with two bytes to a character. */
export const SCRIPTS: readonly Script[] = [
  {
    encoding: 'shift_jis',
    ranges: [
      [0x81, 0x81, 0.08, 60],
      [0x82, 0x83, 0.4, 230],
      [0x88, 0x98, 0.5, 2965],
    ],
    leastTrail: 0x40,
    common: KANJI,
  },
  {
    encoding: 'euc-jp',
    ranges: [
      [0xa1, 0xa1, 0.08, 60],
      [0xa3, 0xa5, 0.4, 230],
      [0xb0, 0xcf, 0.5, 2965],
    ],
    leastTrail: 0xa1,
    common: KANJI,
  },
  {
    encoding: 'gbk',
    ranges: [
      [0xa1, 0xa1, 0.03, 40],
      [0xa3, 0xa3, 0.04, 40],
      [0xb0, 0xd7, 0.91, 3755],
    ],
    leastTrail: 0xa1,
    common:
      '的一是不有人中大国上年月日时间市省区县名称数量金额号地类型单位总计价格业产品公司生出入收支用分成交行北京海南东西山江州姓别男女码期率值利亚斯尔和文',
  },
  {
    encoding: 'big5',
    ranges: [
      [0xa1, 0xa1, 0.07, 60],
      [0xa4, 0xc6, 0.91, 5401],
    ],
    leastTrail: 0x40,
    common:
      '的一是不有人中大國上年月日時間市區縣名稱數量金額號地類單位總計價業產品公司生出入用分成行北南東西山臺台新別男女期率值利亞斯爾和文',
  },
  {
    encoding: 'euc-kr',
    ranges: [
      [0xa1, 0xa3, 0.02, 100],
      [0xb0, 0xc8, 0.96, 2350],
    ],
    leastTrail: 0xa1,
    common:
      '이다의는에을가지기사서한로리시자도대인수고일아전정구부상스원성주국경동장공계소제분년월명금비용업산남여북별합연나어라트광역울특',
  },
];
