/** Firefox asks the user, which should not happen in the middle of a word. */
const pauseMs = 2000;

let timer: ReturnType<typeof setTimeout> | undefined;
let hasAsked = false;

async function ask(): Promise<void> {
  hasAsked = true;
  try {
    if (!(await navigator.storage.persisted())) await navigator.storage.persist();
  } catch {
    // Plain HTTP has no `navigator.storage`. The work is stored all the same.
  }
}

/**
 * Asks the browser not to clear the app's storage when space runs low. Call it whenever the user
 * stores something: it asks once in a visit, at the first pause.
 */
export function requestPersistentStorage(): void {
  if (hasAsked) return;
  clearTimeout(timer);
  timer = setTimeout(() => void ask(), pauseMs);
}
