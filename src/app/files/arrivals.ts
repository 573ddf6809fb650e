import { create } from 'zustand';

/** A file that is being read, or waits for its turn. */
export interface Arrival {
  id: number;
  fileName: string;
  fraction: number;
  cancel(): void;
}

export const useArrivals = create<{ arrivals: Arrival[] }>(() => ({ arrivals: [] }));

let queue = Promise.resolve();
let nextId = 0;

const update = (change: (arrivals: Arrival[]) => Arrival[]): void =>
  useArrivals.setState(({ arrivals }) => ({ arrivals: change(arrivals) }));

/** Files are read one at a time, because a large one takes much memory. `work` must not reject. */
export function enqueue(
  fileName: string,
  work: (signal: AbortSignal, onProgress: (fraction: number) => void) => Promise<void>,
): Promise<void> {
  const id = nextId++;
  const controller = new AbortController();
  const leave = (): void => update(all => all.filter(arrival => arrival.id !== id));
  const cancel = (): void => {
    controller.abort();
    leave();
  };
  const onProgress = (fraction: number): void =>
    update(all => all.map(arrival => (arrival.id === id ? { ...arrival, fraction } : arrival)));

  update(all => [...all, { id, fileName, fraction: 0, cancel }]);
  return (queue = queue.then(() => work(controller.signal, onProgress)).finally(leave));
}

/** What a snippet that is run right after a drop must wait for, to find its file. */
export function filesArrivingFor(code: string): Promise<void> | undefined {
  return /\bfiles\b/.test(code) ? queue : undefined;
}
