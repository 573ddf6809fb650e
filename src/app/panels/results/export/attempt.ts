import type { ExportControl } from '../../../../dump/export/batches.ts';
import { dismiss, type Notice, notify } from '../../../ui/notices.ts';

export interface ExportTask extends ExportControl {
  /** Says what the export is doing, beside a button that cancels it. */
  showStatus(text: string): void;
}

const key = 'export';
/** A quicker export would only make its notice flicker. */
const quietMs = 300;

let attempts = 0;

/**
 * Runs an export, and shows its progress and then what it has to say or why it failed.
 * `alternative` is offered if it fails or is cancelled.
 */
export async function attempt(
  work: (task: ExportTask) => Promise<string | undefined>,
  alternative?: Notice['action'],
): Promise<void> {
  const controller = new AbortController();
  const statusKey = `${key} ${++attempts}`;
  const began = performance.now();
  let status = '';
  const showStatus = (text: string): void => {
    if (text === status || controller.signal.aborted) return;
    status = text;
    const action = { label: 'Cancel', perform: () => controller.abort() };
    notify({ key: statusKey, tone: 'info', text, action, stays: true });
  };
  const onProgress = (fraction: number): void => {
    // In tenths, because a screen reader reads out every change.
    const percent = Math.floor(fraction * 10) * 10;
    if (performance.now() - began > quietMs) showStatus(`Writing the rows: ${percent}%`);
  };

  dismiss(key);
  try {
    const text = await work({ signal: controller.signal, showStatus, onProgress });
    if (text) notify({ key, tone: 'info', text });
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    const outcome: Pick<Notice, 'tone' | 'text'> = controller.signal.aborted
      ? { tone: 'info', text: 'The export was cancelled.' }
      : { tone: 'problem', text: `Nothing was exported. ${reason}` };
    notify({ key, ...outcome, action: alternative });
  } finally {
    dismiss(statusKey);
  }
}
