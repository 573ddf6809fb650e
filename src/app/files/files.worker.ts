import { expose } from 'comlink';
import { capture, defaultLimits, type Snapshot } from '../../dump/snapshot/index.ts';
import { unpack } from '../data/files/content/unpack.ts';
import type { Reading, Settings } from '../data/files/data-file.ts';
import { readFile } from './read/read-file.ts';
import { FileError } from './read/reader.ts';

export interface ReadRequest {
  original: Blob;
  fileName: string;
  choices: Settings;
}

export type ReadResult = Reading & { original: Blob };

export type PreviewedFile = Pick<Reading, 'kind' | 'content' | 'tables'>;

export interface FileTasks {
  read(request: ReadRequest, onProgress: (fraction: number) => void): Promise<ReadResult>;
  preview(file: PreviewedFile, rows: number): Promise<Snapshot>;
}

async function previewed(file: PreviewedFile, rows: number): Promise<unknown> {
  if (file.kind === 'xml') return (await import('./preview-xml.ts')).previewedXml(file.content);
  const value = await unpack(file, String);
  if (!file.tables) return value;
  const { firstRows } = await import('./read/sqlite/read-sqlite.ts');
  return firstRows(value as Uint8Array, file.tables, rows);
}

async function preview(file: PreviewedFile, rows: number): Promise<Snapshot> {
  const value = await previewed(file, rows);
  const limits = { ...defaultLimits, rows };
  return capture(value, { limits, locate: () => [], onPatch: () => {} }).snapshot;
}

async function read(
  { original, fileName, choices }: ReadRequest,
  onProgress: (fraction: number) => void,
): Promise<ReadResult> {
  let reported = 0;
  const bytes = new Uint8Array(await original.arrayBuffer());
  const reading = await readFile(bytes, fileName, choices, fraction => {
    if (fraction - reported >= 0.02) onProgress((reported = fraction));
  });
  // A copy, because a picked file cannot be read any more once it changes on disk.
  return { ...reading, original: reading.kind === 'sqlite' ? reading.content : new Blob([bytes]) };
}

function explain(error: Error): never {
  if (error instanceof FileError) throw error;
  throw new Error(`The browser could not read it: ${error.message}`);
}

expose({
  read: (request, onProgress) => read(request, onProgress).catch(explain),
  preview: (file, rows) => preview(file, rows).catch(explain),
} satisfies FileTasks);
