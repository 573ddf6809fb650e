import type { Tabular } from '../table/tabular.ts';
import { toCsv } from './csv.ts';
import { toJson } from './json.ts';
import { toMarkdown } from './markdown.ts';
import { sheetOf, type ExportedFile } from './sheet.ts';

export type TextFormat = 'csv' | 'tsv' | 'json' | 'md';
export type FileFormat = 'csv' | 'xlsx' | 'json' | 'md';

/** Only Markdown has a place for the notes. In the others they would pass for data. */
export function toText(node: Tabular, format: TextFormat, notes: readonly string[]): string {
  switch (format) {
    case 'csv':
      return toCsv(sheetOf(node));
    case 'tsv':
      return toCsv(sheetOf(node), '\t');
    case 'json':
      return toJson(node);
    case 'md':
      return toMarkdown(sheetOf(node), notes);
  }
}

const mediaTypes = { csv: 'text/csv', json: 'application/json', md: 'text/markdown' };

export async function toFile(
  node: Tabular,
  format: FileFormat,
  title: string,
  notes: readonly string[],
): Promise<ExportedFile> {
  if (format === 'xlsx') return (await import('./xlsx.ts')).toXlsx(sheetOf(node), title, notes);
  // Without a byte order mark, Excel reads a CSV file in the system's code page.
  const parts = [format === 'csv' ? '\uFEFF' : '', toText(node, format, notes)];
  return { content: new Blob(parts, { type: `${mediaTypes[format]};charset=utf-8` }), notes };
}
