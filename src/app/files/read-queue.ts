import { create } from 'zustand';

/** A file that is being read, or waits for its turn. */
export interface PendingRead {
  id: number;
  fileName: string;
  fraction: number;
  cancel(): void;
}

export const useReadQueue = create<{ pendingReads: PendingRead[] }>(() => ({ pendingReads: [] }));

let queue = Promise.resolve();
let nextId = 0;

const update = (change: (pendingReads: PendingRead[]) => PendingRead[]): void =>
  useReadQueue.setState(({ pendingReads }) => ({ pendingReads: change(pendingReads) }));

/** Files are read one at a time, because a large one takes much memory. `work` must not reject. */
export function enqueue(
  fileName: string,
  work: (signal: AbortSignal, onProgress: (fraction: number) => void) => Promise<void>,
): Promise<void> {
  const id = nextId++;
  const controller = new AbortController();
  const remove = (): void => update(all => all.filter(read => read.id !== id));
  const cancel = (): void => {
    controller.abort();
    remove();
  };
  const onProgress = (fraction: number): void =>
    update(all => all.map(read => (read.id === id ? { ...read, fraction } : read)));

  update(all => [...all, { id, fileName, fraction: 0, cancel }]);
  return (queue = queue.then(() => work(controller.signal, onProgress)).finally(remove));
}

/** A snippet that runs right after a file is dropped waits for this, or it would not find the file. */
export function pendingReadsFor(code: string): Promise<void> | undefined {
  return /\bfiles\b|\.(?:[ct]sv|txt|json|xml)\b/.test(code) ? queue : undefined;
}
