import { capture, defaultLimits, type Snapshot } from '../../dump/snapshot/index.ts';
import { unpack } from '../data/files/content/unpack.ts';
import type { Reading, Settings } from '../data/files/data-file.ts';
import { readFile } from './read/read-file.ts';
import { FileError } from './read/reader.ts';

export interface Results {
  read: Reading & { original: Blob };
  preview: Snapshot;
}

export type Task =
  | { type: 'read'; original: Blob; fileName: string; choices: Settings }
  | { type: 'preview'; file: Pick<Reading, 'kind' | 'content' | 'tables'>; rows: number };

export type TaskMessage =
  | { type: 'progress'; fraction: number }
  | { type: 'done'; result: Results[Task['type']] }
  | { type: 'failed'; message: string };

const post = (message: TaskMessage): void => postMessage(message);

let reported = 0;

function reportProgress(fraction: number): void {
  if (fraction - reported < 0.02) return;
  reported = fraction;
  post({ type: 'progress', fraction });
}

async function previewed(
  file: Extract<Task, { type: 'preview' }>['file'],
  rows: number,
): Promise<unknown> {
  const value = await unpack(file, xml => xml);
  if (!file.tables) return value;
  const { firstRows } = await import('./read/sqlite.ts');
  return firstRows(value as Uint8Array, file.tables, rows);
}

async function perform(task: Task): Promise<Results[Task['type']]> {
  switch (task.type) {
    case 'read': {
      const bytes = new Uint8Array(await task.original.arrayBuffer());
      const reading = await readFile(bytes, task.fileName, task.choices, reportProgress);
      // A copy, because a picked file cannot be read any more once it changes on disk.
      return {
        ...reading,
        original: reading.kind === 'sqlite' ? reading.content : new Blob([bytes]),
      };
    }
    case 'preview': {
      const value = await previewed(task.file, task.rows);
      const limits = { ...defaultLimits, rows: task.rows };
      return capture(value, { limits, locate: () => [], onPatch: () => {} }).snapshot;
    }
  }
}

onmessage = ({ data: task }: MessageEvent<Task>) =>
  perform(task).then(
    result => post({ type: 'done', result }),
    (error: Error) => {
      const cause = error instanceof FileError ? '' : 'The browser could not read it: ';
      post({ type: 'failed', message: cause + error.message });
    },
  );
