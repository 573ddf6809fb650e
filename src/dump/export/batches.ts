/** Lets the caller watch an export and cancel it. */
export interface ExportControl {
  readonly signal: AbortSignal;
  /** `fraction` is how much of the rows is written, from 0 to 1. */
  onProgress(fraction: number): void;
}

const batchSize = 2000;

/** Not a timer, because a hidden tab runs only one timer a second. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise(resolve => (port1.onmessage = () => resolve(port1.close())));
}

/** Gives the rows a batch at a time, and lets the page draw and take input between batches. */
export async function* inBatches<Row>(
  rows: readonly Row[],
  control?: ExportControl,
): AsyncGenerator<Row[]> {
  for (let start = 0; start < rows.length; start += batchSize) {
    if (start > 0) {
      control?.onProgress(start / rows.length);
      await nextTask();
    }
    control?.signal.throwIfAborted();
    yield rows.slice(start, start + batchSize);
  }
}
