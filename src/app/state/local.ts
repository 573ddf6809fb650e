// localStorage for small things. It may be refused or full, and the app works without it.
import { isEmbedded } from './view.ts';

const prefix = 'linq-lab:';

/** An embed sees nothing of the visitor's, and leaves nothing behind when its tab is closed. */
const storage = (): Storage => (isEmbedded ? sessionStorage : localStorage);

export function readLocal(key: string): string | null {
  try {
    return storage().getItem(prefix + key);
  } catch {
    return null;
  }
}

/** Returns whether the value was stored. `null` removes it. */
export function writeLocal(key: string, value: string | null): boolean {
  try {
    if (value === null) storage().removeItem(prefix + key);
    else storage().setItem(prefix + key, value);
    return true;
  } catch {
    return false;
  }
}

/** Calls `listener` when another tab changes the value. */
export function onLocalChange(key: string, listener: () => void): void {
  globalThis.addEventListener?.('storage', event => {
    if (event.key === prefix + key) listener();
  });
}

export function localKeys(start: string): string[] {
  try {
    return Object.keys(storage())
      .filter(key => key.startsWith(prefix + start))
      .map(key => key.slice(prefix.length));
  } catch {
    return [];
  }
}
