import type { DataFile, FileKind } from '../../data/files/data-file.ts';
import { counted } from '../read/message-text.ts';
import { delimiterLabels, encodingLabels } from './labels.ts';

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
