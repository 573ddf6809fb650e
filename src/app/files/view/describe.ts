import type { DataFile, FileKind } from '../../data/files/data-file.ts';
import { counted } from '../read/wording.ts';
import { delimiterLabels, encodingLabels } from './choices.ts';

const kindLabels: Record<FileKind, string> = {
  csv: 'CSV',
  json: 'JSON',
  sqlite: 'SQLite',
  xlsx: 'Workbook',
  xml: 'XML',
};

export function describeSize({ parts, kind }: DataFile): string {
  if (parts.length > 1) return counted(parts.length, kind === 'xlsx' ? 'sheet' : 'table');
  const rowCount = parts[0]?.rowCount;
  return rowCount === undefined ? kindLabels[kind] : counted(rowCount, 'row');
}

export function describeDetection({ kind, settings }: DataFile): string {
  const { encoding, delimiter, isLines } = settings;
  const separator = delimiter && (delimiterLabels[delimiter]?.toLowerCase() ?? `“${delimiter}”`);
  return [
    isLines ? 'JSON Lines' : kindLabels[kind],
    encoding && (encodingLabels[encoding] ?? encoding),
    separator && `${separator}-separated`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A snippet to start from. */
export function firstQuery({ kind, name, parts }: DataFile): string {
  if (kind === 'xml') return `files.${name}\n  .elements()\n  .take(100)\n  .dump();\n`;
  if (kind === 'sqlite') {
    const table = parts[0].name ?? '';
    const member = /^[\p{L}_$][\p{L}\d_$]*$/u.test(table)
      ? `.${table}`
      : `[${JSON.stringify(table)}]`;
    return `files.${name}${member}\n  .take(100)\n  .dump();\n`;
  }
  const isTable = parts.length === 1 && parts[0].rowCount !== undefined;
  return isTable ? `files.${name}\n  .take(100)\n  .dump();\n` : `files.${name}.dump();\n`;
}
