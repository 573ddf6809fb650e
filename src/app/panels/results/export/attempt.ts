import { dismiss, notify } from '../../../ui/notices.ts';

const key = 'export';

/** Runs an export, and shows what it has to say or why it failed. */
export async function attempt(work: () => Promise<string | undefined>): Promise<void> {
  dismiss(key);
  try {
    const text = await work();
    if (text) notify({ key, tone: 'info', text });
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    notify({ key, tone: 'problem', text: `Nothing was exported. ${reason}` });
  }
}
