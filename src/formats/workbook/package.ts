import { requireSize, type Limits } from '../../csv/options.js';
import type { Steps } from '../../table/steps.js';
import { check } from '../damage.js';
import type { ZipEntry } from '../reader.js';
import { parseXml, unescaped, type Attributes } from './xml.js';

/** The parts of an .xlsx file, as ECMA-376 names and links them. */

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Undefined for a sheet that holds a chart, and no cells. */
  readonly part: ZipEntry | undefined;
}

/** Day 1 is 1 January 1900, with a 29 February in that year; or day 0 is 30 December 1899; or 1 January 1904. */
export type DateSystem = 'excel' | 'calc' | '1904';

export interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly dates: DateSystem;
  /** The program that wrote it says that it has not worked out the formulas. */
  readonly isUncomputed: boolean;
  readonly strings: ZipEntry | undefined;
  readonly styles: ZipEntry | undefined;
}

interface Link {
  readonly id: string | undefined;
  readonly kind: string;
  readonly part: ZipEntry | undefined;
}

const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

/** The elements of a small part that have one of these names. */
function* elementsOf(part: ZipEntry | undefined, names: string[], limits: Limits): Steps<[string, Attributes][]> {
  const elements: [string, Attributes][] = [];
  const open = (name: string, attributes: () => Attributes): void => {
    if (names.includes(name)) check(elements.push([name, attributes()]) < 100_000, 'a likely number of sheets');
  };
  requireSize(part?.size ?? 0, limits);
  if (part) yield* parseXml(part, { open }, limits);
  return elements;
}

export function* readPackage(entries: readonly ZipEntry[], limits: Limits): Steps<Workbook> {
  const parts = new Map(entries.map((entry) => [entry.name.replace(/^\//, '').toLowerCase(), entry]));
  function* linksOf(source: string): Steps<Link[]> {
    const list = parts.get(
      source
        .replace(/^\//, '')
        .toLowerCase()
        .replace(/[^/]*$/, '_rels/$&.rels'),
    );
    return (yield* elementsOf(list, ['Relationship'], limits)).map(([, { Id, Type = '', Target }]) => {
      const path = decodeURI(new URL(unescaped(Target), `zip://root/${source.replace(/^\//, '')}`).pathname);
      return { id: Id, kind: Type.replace(/.*\//, ''), part: parts.get(path.slice(1).toLowerCase()) };
    });
  }
  const main = (yield* linksOf('')).find(({ kind }) => kind === 'officeDocument')?.part ?? parts.get('xl/workbook.xml');
  check(main, 'a workbook part');
  const links = yield* linksOf(main.name);
  const byId = new Map(links.map((link) => [link.id, link]));
  const elements = yield* elementsOf(main, ['sheet', 'workbookPr', 'fileVersion', 'calcPr'], limits);
  const all = (name: string): Attributes[] =>
    elements.filter(([own]) => own === name).map(([, attributes]) => attributes);
  const sheets = all('sheet').map((attributes): Sheet => {
    const link = byId.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]);
    check(link?.part, 'a part for every sheet');
    const isHidden = (attributes.state ?? 'visible') !== 'visible';
    return { name: unescaped(attributes.name), isHidden, part: link.kind === 'worksheet' ? link.part : undefined };
  });
  check(sheets.length > 0, 'a sheet');
  const isCalc = all('fileVersion').some(({ appName }) => appName === 'Calc');
  const partOf = (kind: string): ZipEntry | undefined => links.find((link) => link.kind === kind)?.part;
  check(partOf('styles') ?? !links.some(({ kind }) => kind === 'styles'), 'the styles, which tell dates from numbers');
  return {
    sheets,
    dates: all('workbookPr').some(({ date1904 }) => isTrue(date1904)) ? '1904' : isCalc ? 'calc' : 'excel',
    isUncomputed: all('calcPr').some(({ fullCalcOnLoad }) => isTrue(fullCalcOnLoad)),
    strings: partOf('sharedStrings'),
    styles: partOf('styles'),
  };
}
