// localStorage for small things. It may be refused or full, and the app works without it.

const prefix = 'linq-lab:';

export function readLocal(key: string): string | null {
  try {
    return localStorage.getItem(prefix + key);
  } catch {
    return null;
  }
}

/** Returns whether the value was stored. `null` removes it. */
export function writeLocal(key: string, value: string | null): boolean {
  try {
    if (value === null) localStorage.removeItem(prefix + key);
    else localStorage.setItem(prefix + key, value);
    return true;
  } catch {
    return false;
  }
}

export function localKeys(start: string): string[] {
  try {
    return Object.keys(localStorage)
      .filter(key => key.startsWith(prefix + start))
      .map(key => key.slice(prefix.length));
  } catch {
    return [];
  }
}
