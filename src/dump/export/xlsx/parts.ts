// The parts of a workbook other than its rows, as ECMA-376 specifies them.

const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const schemas = 'http://schemas.openxmlformats.org';
const main = `xmlns="${schemas}/spreadsheetml/2006/main"`;
const relationships = `${schemas}/officeDocument/2006/relationships`;
const spreadsheetType = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const workbookMediaType = `${spreadsheetType}.sheet`;

/** The number format of each style. `@` keeps a cell text even after it has been edited. */
const formats = {
  general: 'General',
  header: '@',
  text: '@',
  integer: '0',
  day: 'yyyy-mm-dd',
  dateTime: 'yyyy-mm-dd hh:mm:ss',
  preciseDateTime: 'yyyy-mm-dd hh:mm:ss.000',
  time: 'hh:mm:ss',
  duration: '[h]:mm:ss',
};
const builtInFormatIds: Record<string, number | undefined> = { General: 0, '0': 1, '@': 49 };
const firstCustomFormatId = 164;

export type Style = keyof typeof formats;

const styles = Object.keys(formats) as Style[];

export const styleIndex = (style: Style): number => styles.indexOf(style);

/** XML cannot hold some characters, so a workbook spells them `_x0001_`, and escapes that spelling. */
export function escapeText(text: string): string {
  return text
    .replace(
      /_(?=x[\da-f]{4})|[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu,
      character => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"\r]/g, character => `&#${character.charCodeAt(0)};`);
}

export const worksheetPath = (index: number): string => `xl/worksheets/sheet${index + 1}.xml`;

/** The start of a worksheet whose first row stays in view. Widths are in characters. */
export function worksheetStart(widths: readonly number[], hasHeader: boolean): string {
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const view = `<sheetViews><sheetView workbookViewId="0">${hasHeader ? pane : ''}</sheetView></sheetViews>`;
  const columns = widths.map(
    (width, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  return `${declaration}<worksheet ${main}>${view}<cols>${columns.join('')}</cols><sheetData>`;
}

export const worksheetEnd = '</sheetData></worksheet>';

/** Every part but the worksheets, by its path. */
export function fixedParts(sheetNames: readonly string[]): Record<string, string> {
  const paths = sheetNames.map((_, index) => worksheetPath(index));
  const sheets = sheetNames.map(
    (name, index) =>
      `<sheet name="${escapeText(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  return {
    '[Content_Types].xml': contentTypes([
      ['xl/workbook.xml', 'sheet.main'],
      ['xl/styles.xml', 'styles'],
      ...paths.map(path => [path, 'worksheet']),
    ]),
    '_rels/.rels': relationshipList([['xl/workbook.xml', 'officeDocument']]),
    'xl/_rels/workbook.xml.rels': relationshipList([
      ...paths.map(path => [path.replace('xl/', ''), 'worksheet']),
      ['styles.xml', 'styles'],
    ]),
    'xl/workbook.xml': `${declaration}<workbook ${main} xmlns:r="${relationships}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/styles.xml': styleSheet(),
  };
}

function contentTypes(parts: string[][]): string {
  const overrides = parts.map(
    ([path, type]) =>
      `<Override PartName="/${path}" ContentType="${spreadsheetType}.${type}+xml"/>`,
  );
  return [
    `${declaration}<Types xmlns="${schemas}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...overrides,
    '</Types>',
  ].join('');
}

function relationshipList(targets: string[][]): string {
  const entries = targets.map(
    ([target, type], index) =>
      `<Relationship Id="rId${index + 1}" Type="${relationships}/${type}" Target="${target}"/>`,
  );
  return `${declaration}<Relationships xmlns="${schemas}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

function styleSheet(): string {
  const list = (name: string, items: string[]): string =>
    `<${name} count="${items.length}">${items.join('')}</${name}>`;
  const formatId = (style: Style): number =>
    builtInFormatIds[formats[style]] ?? firstCustomFormatId + styleIndex(style);
  const font = '<sz val="11"/><name val="Calibri"/>';
  const fills = ['none', 'gray125'].map(
    type => `<fill><patternFill patternType="${type}"/></fill>`,
  );
  const customFormats = styles
    .filter(style => formatId(style) >= firstCustomFormatId)
    .map(style => `<numFmt numFmtId="${formatId(style)}" formatCode="${formats[style]}"/>`);
  const cellFormats = styles.map(
    style =>
      `<xf numFmtId="${formatId(style)}" fontId="${style === 'header' ? 1 : 0}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
  );
  return [
    `${declaration}<styleSheet ${main}>`,
    list('numFmts', customFormats),
    list('fonts', [`<font>${font}</font>`, `<font><b/>${font}</font>`]),
    list('fills', fills),
    list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
    list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list('cellXfs', cellFormats),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    '</styleSheet>',
  ].join('');
}
