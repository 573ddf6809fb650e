import { hasKind, type LongTextNode, type ValueNode, type XmlNode } from '../snapshot/nodes.ts';
import type { Tabular } from '../table/tabular.ts';
import { xmlText } from '../table/xml.ts';
import type { ExportControl } from './batches.ts';
import { toCsv } from './csv.ts';
import { toJson } from './json.ts';
import { toMarkdown } from './markdown.ts';
import { sheetOf, type ExportedFile } from './sheet.ts';

/** A value that has an export button. */
export type Exportable = Tabular | XmlNode | LongTextNode | string;

export type TextFormat = 'csv' | 'tsv' | 'json' | 'md' | 'xml' | 'txt';
export type FileFormat = Exclude<TextFormat, 'tsv'> | 'xlsx';

export interface ExportOptions {
  /** What the value lacks. Only Markdown and xlsx have a place for it that is apart from the data. */
  readonly notes: readonly string[];
  readonly control?: ExportControl;
}

export function isExportable(node: ValueNode): node is Exportable {
  const kinds = ['collection', 'object', 'bench', 'chart', 'xml', 'longText'] as const;
  return typeof node === 'string' || kinds.some(kind => hasKind(node, kind));
}

/** The formats that suit a value. Text and XML have one each. */
export function formatsOf(node: Exportable): { files: FileFormat[]; copies: TextFormat[] } {
  if (typeof node === 'string' || node.kind === 'longText') {
    return { files: ['txt'], copies: ['txt'] };
  }
  if (node.kind === 'xml') return { files: ['xml'], copies: ['xml'] };
  return { files: ['csv', 'xlsx', 'json', 'md'], copies: ['csv', 'tsv', 'json', 'md'] };
}

export async function toText(
  node: Exportable,
  format: TextFormat,
  { notes, control }: ExportOptions,
): Promise<string> {
  if (typeof node === 'string') return node;
  if (node.kind === 'longText') return node.start;
  if (node.kind === 'xml') return xmlText(node);
  if (format === 'json') return toJson(node, control);
  if (format === 'md') return toMarkdown(sheetOf(node), notes, control);
  return toCsv(sheetOf(node), format === 'tsv' ? '\t' : ',', control);
}

const mediaTypes: Record<Exclude<FileFormat, 'xlsx'>, string> = {
  csv: 'text/csv',
  json: 'application/json',
  md: 'text/markdown',
  xml: 'application/xml',
  txt: 'text/plain',
};

export async function toFile(
  node: Exportable,
  format: FileFormat,
  title: string,
  options: ExportOptions,
): Promise<ExportedFile> {
  const { notes, control } = options;
  if (format === 'xlsx') {
    if (typeof node === 'string' || node.kind === 'longText' || node.kind === 'xml') {
      throw new TypeError('Only a table can be saved as a workbook.');
    }
    const { toWorkbook } = await import('./xlsx/workbook.ts');
    return toWorkbook(sheetOf(node), title, notes, control);
  }
  let text = await toText(node, format, options);
  // Without a byte order mark, Excel reads a CSV file in the system's code page.
  if (format === 'csv') text = `\uFEFF${text}`;
  // The file is UTF-8, whatever the document was read from.
  if (format === 'xml') text = text.replace(/^(<\?xml\s[^>]*encoding=")[^"]*/, '$1utf-8');
  return { content: new Blob([text], { type: `${mediaTypes[format]};charset=utf-8` }), notes };
}
