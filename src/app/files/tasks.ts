import { proxy, type Remote } from 'comlink';
import type { Snapshot } from '../../dump/snapshot/index.ts';
import { WorkerClient } from '../workers/worker-client.ts';
import type { FileTasks, PreviewedFile, ReadRequest, ReadResult } from './files.worker.ts';

export interface TaskOptions {
  signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

/** Does a task in a worker of its own, whose memory goes with it. Rejects with words for the user. */
async function runTask<T>(
  send: (tasks: Remote<FileTasks>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  signal?.throwIfAborted();
  const client = new WorkerClient<FileTasks>(
    new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' }),
    'The file reader could not be downloaded. Check your connection.',
  );
  signal?.addEventListener('abort', () => client.close(signal.reason));
  return client.call(send).finally(() => client.close());
}

export function readInWorker(
  request: ReadRequest,
  { signal, onProgress }: TaskOptions = {},
): Promise<ReadResult> {
  let isReading = true;
  // Progress travels on a channel of its own, so it can arrive after the end.
  const report = proxy((fraction: number) => void (isReading && onProgress?.(fraction)));
  return runTask(tasks => tasks.read(request, report), signal).finally(() => (isReading = false));
}

export function previewInWorker(
  file: PreviewedFile,
  rows: number,
  signal?: AbortSignal,
): Promise<Snapshot> {
  return runTask(tasks => tasks.preview(file, rows), signal);
}
