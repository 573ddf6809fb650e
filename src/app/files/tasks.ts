import type { Results, Task, TaskMessage } from './files.worker.ts';

interface TaskOptions {
  signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

/** Does a task in a worker of its own, whose memory goes with it. Rejects with words for the user. */
export function runTask<T extends Task>(
  task: T,
  { signal, onProgress }: TaskOptions = {},
): Promise<Results[T['type']]> {
  const worker = new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Results[T['type']]>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = () =>
      reject(new Error('The file reader could not be downloaded. Check your connection.'));
    worker.onmessage = ({ data }: MessageEvent<TaskMessage>) => {
      switch (data.type) {
        case 'progress':
          return onProgress?.(data.fraction);
        case 'done':
          return resolve(data.result as Results[T['type']]);
        case 'failed':
          return reject(new Error(data.message));
      }
    };
    worker.postMessage(task);
  }).finally(() => worker.terminate());
}
