import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { loadTable } from '../../src/data.js';

export const FOLDER = 'test/fixtures/formats/';

export const fixture = (name) => readFileSync(FOLDER + name);
export const loadFixture = (name, options?) => loadTable(fixture(name), options);
export const loadText = (text, options?) => loadTable(Buffer.from(text), options);

export const codesOf = ({ notices }, level?) =>
  notices.filter((notice) => !level || notice.level === level).map(({ code }) => code);
export const byName = ({ columns }) => Object.fromEntries(columns.map((column) => [column.name, column.toArray()]));
export const typesOf = ({ columns }) => columns.map(({ name, type }) => `${name}:${type}`);

/** One buffer, filled again for each chunk, as a download's is. */
export async function* inChunks(bytes, size) {
  const buffer = new Uint8Array(size);
  for (let start = 0; start < bytes.length; start += size) {
    const part = bytes.subarray(start, start + size);
    buffer.set(part);
    yield buffer.subarray(0, part.length);
  }
}

export const zipOf = (files, options?) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])), options);

const linkTo = (kind, target) =>
  `<Relationship Id="${kind}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}" Target="${target}"/>`;

/** A workbook of one sheet. A row is XML, or cells: a number, a string, or `[number, format code or id]`. */
export function workbookOf(rows, { strings = '', settings = '', after = '' } = {}) {
  const formats = [0];
  const cellOf = (cell) => {
    if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
    const [value, format = 0] = [cell].flat();
    if (!formats.includes(format)) formats.push(format);
    return value === null ? '<c/>' : `<c s="${formats.indexOf(format)}"><v>${value}</v></c>`;
  };
  const cells = rows.map((row) => (typeof row === 'string' ? row : `<row>${row.map(cellOf).join('')}</row>`)).join('');
  const idOf = (format, index) => (typeof format === 'number' ? format : 200 + index);
  const codeOf = (format, index) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${200 + index}" formatCode="${format.replaceAll('"', '&quot;')}"/>`;
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  const links = [
    linkTo('worksheet', 'sheet.xml'),
    linkTo('styles', '/xl/styles.xml'),
    linkTo('sharedStrings', 'text.xml'),
  ];
  return zipOf({
    '_rels/.rels': `<Relationships>${linkTo('officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<x:workbook>${settings}<x:sheets><x:sheet name="One" r:id="worksheet"/></x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map(codeOf).join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/text.xml': `<sst>${strings}</sst>`,
    'xl/sheet.xml': `<worksheet><sheetData>${cells}</sheetData>${after}</worksheet>`,
  });
}
