// A snippet that runs out of memory can take the tab with it. If it ran again at start-up, the
// user could never get back to their work. So a run leaves a mark in storage, which is removed
// when the run ends or the page is closed normally.
import { readLocal, writeLocal } from '../state/local.ts';

/** Tabs ask here whether a mark belongs to a run that is still going on. */
const channelName = 'linq-lab:runs';
const answerWaitMs = 400;

interface TabMessage {
  type: 'is-running?' | 'is-running';
  key: string;
}

function keyOf(code: string): string {
  // FNV-1a: a chance collision costs no more than one press of Run.
  let hash = 0x811c9dc5;
  for (let index = 0; index < code.length; index++) {
    hash = Math.imul(hash ^ code.charCodeAt(index), 0x01000193);
  }
  return `unfinished/${(hash >>> 0).toString(36)}`;
}

/** The mark stays until the code next runs to an end. */
export function markCrashed(code: string): void {
  writeLocal(keyOf(code), '');
}

/** Returns the function that removes the mark. */
export function markRunning(code: string): () => void {
  const key = keyOf(code);
  const mark = (): void => void writeLocal(key, '');
  const unmark = (): void => void writeLocal(key, null);
  const channel = new BroadcastChannel(channelName);
  channel.onmessage = ({ data }: MessageEvent<TabMessage>) => {
    if (data.type === 'is-running?' && data.key === key)
      channel.postMessage({ type: 'is-running', key } satisfies TabMessage);
  };

  mark();
  addEventListener('pagehide', unmark);
  addEventListener('pageshow', mark);
  return () => {
    unmark();
    removeEventListener('pagehide', unmark);
    removeEventListener('pageshow', mark);
    channel.close();
  };
}

export const isMarked = (code: string): boolean => readLocal(keyOf(code)) !== null;

/** Whether the code has a mark that no open tab accounts for. */
export async function hasCrashed(code: string): Promise<boolean> {
  const key = keyOf(code);
  const channel = new BroadcastChannel(channelName);
  const isRunningElsewhere = await new Promise<boolean>(resolve => {
    channel.onmessage = ({ data }: MessageEvent<TabMessage>) => {
      if (data.type === 'is-running' && data.key === key) resolve(true);
    };
    channel.postMessage({ type: 'is-running?', key } satisfies TabMessage);
    setTimeout(resolve, answerWaitMs, false);
  });
  channel.close();
  return !isRunningElsewhere && isMarked(code);
}
