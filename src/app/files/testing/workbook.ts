// Writes workbooks from the XML of their parts, so that a test can spell them as any program does.
import { strToU8, zipSync } from 'fflate';

/** A value, the attributes and content of a `<c>` element, or a number with its format. */
export type TestCell =
  | string
  | number
  | null
  | { attributes?: string; xml: string; format?: string | number }
  | { number: number | string; format: string | number };

export interface TestSheet {
  name?: string;
  state?: string;
  rows?: TestCell[][];
  /** Further `<row>` elements. */
  rowsXml?: string;
  merges?: string[];
  /** The attributes of each `<table>`, and the names of its columns. */
  tables?: [attributes: string, columns: string[]][];
}

export interface TestWorkbook {
  sheets: TestSheet[];
  /** The elements of the main part before `<sheets>` and after it. */
  before?: string;
  after?: string;
  /** The content of each `<si>`. */
  strings?: string[];
}

export type Parts = Record<string, string | Uint8Array>;

const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const linkTypes = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const namespaces = `${main} xmlns:r="${linkTypes}"`;

const escape = (text: string): string =>
  text.replace(/[<&"]/g, character => `&#${character.charCodeAt(0)};`);

const joined = <T>(items: T[] | undefined, spell: (item: T, index: number) => string): string =>
  (items ?? []).map(spell).join('');

const links = (targets: [type: string, target: string][]): string =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${joined(
    targets,
    ([type, target], i) =>
      `<Relationship Id="rId${i}" Type="${linkTypes}/${type}" Target="${target}"/>`,
  )}</Relationships>`;

export function workbookParts({ sheets, before = '', after = '', strings }: TestWorkbook): Parts {
  const formats: (string | number)[] = [0];

  function spellCell(cell: TestCell, address: string): string {
    if (cell === null) return '';
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    if (typeof cell === 'string') {
      return `<c r="${address}" t="inlineStr"><is><t>${escape(cell)}</t></is></c>`;
    }
    const style = cell.format === undefined ? 0 : formats.push(cell.format) - 1;
    const { attributes = '', xml } = 'xml' in cell ? cell : { xml: `<v>${cell.number}</v>` };
    return `<c r="${address}" s="${style}" ${attributes}>${xml}</c>`;
  }

  const parts: Parts = {};
  for (const [index, { rows, rowsXml = '', merges, tables = [] }] of sheets.entries()) {
    const data = joined(
      rows,
      (row, r) =>
        `<row r="${r + 1}">${joined(row, (cell, c) => spellCell(cell, String.fromCharCode(65 + c) + (r + 1)))}</row>`,
    );
    parts[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet ${namespaces}><sheetData>${data}${rowsXml}</sheetData>` +
      `<mergeCells>${joined(merges, ref => `<mergeCell ref="${ref}"/>`)}</mergeCells>` +
      `<tableParts>${joined(tables, (_, i) => `<tablePart r:id="rId${i}"/>`)}</tableParts></worksheet>`;
    parts[`xl/worksheets/_rels/sheet${index}.xml.rels`] = links(
      tables.map((_, i) => ['table', `../tables/table${index}-${i}.xml`]),
    );
    for (const [i, [attributes, columns]] of tables.entries()) {
      parts[`xl/tables/table${index}-${i}.xml`] =
        `<table ${main} ${attributes}><autoFilter ref="A1:A2"/><tableColumns>${joined(columns, name => `<tableColumn name="${name}"/>`)}</tableColumns></table>`;
    }
  }

  const idOf = (format: string | number, i: number): number =>
    typeof format === 'number' ? format : 164 + i;
  const customFormats = joined(formats, (format, i) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${164 + i}" formatCode="${escape(format)}"/>`,
  );
  return {
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${namespaces}>${before}<sheets>${joined(
      sheets,
      ({ name, state = 'visible' }, i) =>
        `<sheet name="${name ?? `Sheet${i + 1}`}" state="${state}" r:id="rId${i}"/>`,
    )}</sheets>${after}</workbook>`,
    'xl/_rels/workbook.xml.rels': links([
      ...sheets.map((_, i): [string, string] => ['worksheet', `worksheets/sheet${i}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    'xl/sharedStrings.xml': `<sst ${main}>${joined(strings, xml => `<si>${xml}</si>`)}</sst>`,
    // The named style and the conditional format must not be taken for those of cells.
    'xl/styles.xml':
      `<styleSheet ${main}><numFmts>${customFormats}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>` +
      `<cellXfs>${joined(formats, (format, i) => `<xf numFmtId="${idOf(format, i)}"><alignment/></xf>`)}</cellXfs>` +
      `<dxfs><dxf><numFmt numFmtId="165" formatCode="0%"/></dxf></dxfs></styleSheet>`,
    ...parts,
  };
}

export function zipParts(parts: Parts, level: 0 | 1 = 1): Uint8Array {
  const files = Object.entries(parts).map(([path, content]) => [
    path,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(files), { level });
}

export const writeWorkbook = (workbook: TestWorkbook): Uint8Array =>
  zipParts(workbookParts(workbook));
