import type { FileKind, Reading, Settings } from '../../data/files/data-file.ts';
import { isJson } from './json/faults.ts';
import { FileError, type OnProgress, type Reader } from './reader.ts';
import { readerVersions } from './reader-versions.ts';
import { decodeText, unfence } from './text.ts';

const readers: Record<FileKind, () => Promise<Reader>> = {
  csv: async () => (await import('./csv/read-csv.ts')).readCsv,
  json: async () => (await import('./json/read-json.ts')).readJson,
  sqlite: async () => (await import('./sqlite/read-sqlite.ts')).readSqlite,
  xlsx: async () => (await import('./xlsx/read-xlsx.ts')).readXlsx,
  xml: async () => (await import('./xml/read-xml.ts')).readXml,
};

const kindsByExtension: [RegExp, FileKind][] = [
  [/\.(?:csv|tsv|tab|psv)$/i, 'csv'],
  [/\.(?:json|jsonl|ndjson)$/i, 'json'],
  [/\.xml$/i, 'xml'],
];

const sniffedBytes = 4096;

const startOf = (bytes: Uint8Array): string =>
  unfence(decodeText(bytes.subarray(0, sniffedBytes))).trim();

/** A binary file is known by its first bytes. Text is known by its extension, or else by its start. */
function detectKind(bytes: Uint8Array, fileName: string): FileKind {
  const signature = String.fromCharCode(...bytes.subarray(0, 16));
  if (signature === 'SQLite format 3\0') return 'sqlite';
  if (/\.(?:sqlite3?|db3?)$/i.test(fileName)) {
    throw new FileError(
      bytes.length === 0
        ? 'It is empty.'
        : 'It is not a SQLite database. It may be encrypted, or belong to another database program.',
    );
  }
  if (signature.startsWith('PK\x03\x04')) return 'xlsx';
  if (signature.startsWith('\xd0\xcf\x11\xe0')) {
    throw new FileError(
      'It is an old .xls workbook, or has a password. Save it as .xlsx without one, or as CSV.',
    );
  }
  if (signature.startsWith('%PDF'))
    throw new FileError('It is a PDF, which holds no rows to read.');

  const start = startOf(bytes);
  if (start === '' && bytes.length <= sniffedBytes) throw new FileError('It is empty.');
  const named = kindsByExtension.find(([extension]) => extension.test(fileName));
  if (named) return named[1];
  if (/^<[?!\p{L}]/u.test(start)) return 'xml';
  return /^(?:\{|\[\s*[[{"\d-])/.test(start) || (start[0] === '[' && isJson(start))
    ? 'json'
    : 'csv';
}

/** Reads a data file, detecting what `choices` leaves open. Rejects with a `FileError`. */
export async function readFile(
  bytes: Uint8Array<ArrayBuffer>,
  fileName: string,
  choices: Settings = {},
  onProgress: OnProgress = () => {},
): Promise<Reading> {
  const kind = detectKind(bytes, fileName);
  const read = await readers[kind]();
  // One line of JSON Lines is also a JSON document, so only the name can tell.
  const isLines = /\.(?:jsonl|ndjson)$/i.test(fileName) && startOf(bytes).startsWith('{');
  const reading = await read(bytes, isLines ? { isLines, ...choices } : choices, onProgress);
  return { ...reading, readerVersion: readerVersions[kind] };
}
