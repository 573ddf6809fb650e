// A snippet that runs out of memory can take the tab with it. If it ran again at start-up, the
// user could never get back to their work; so a run leaves a mark until it has ended.
import { readLocal, writeLocal } from '../state/local.ts';

function keyOf(code: string): string {
  // FNV-1a: a chance collision costs no more than one press of Run.
  let hash = 0x811c9dc5;
  for (let index = 0; index < code.length; index++) {
    hash = Math.imul(hash ^ code.charCodeAt(index), 0x01000193);
  }
  return `unfinished/${(hash >>> 0).toString(36)}`;
}

/** Returns the function that takes the mark away. */
export function markUnfinished(code: string): () => void {
  const key = keyOf(code);
  writeLocal(key, '');
  return () => void writeLocal(key, null);
}

export const neverFinished = (code: string): boolean => readLocal(keyOf(code)) !== null;
