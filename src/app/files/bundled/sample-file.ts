import type { DataFile } from '../../data/files/data-file.ts';
import { sampleFileName } from '../../data/files/names.ts';
import { readFile } from '../read/read-file.ts';
import text from './sample-sales.csv?raw';

const fileName = 'sample-sales.csv';
const bytes = new TextEncoder().encode(text);

/** The file that comes with the app. It is never stored, and small enough to read on the page. */
export async function readSampleFile(): Promise<DataFile> {
  const reading = await readFile(bytes, fileName);
  const original = new Blob([bytes]);
  return { ...reading, id: sampleFileName, name: sampleFileName, fileName, original, choices: {} };
}
