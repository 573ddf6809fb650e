import { useRun } from '../run/store.ts';
import { useCompilerDownload } from '../languages/worker-compiler.ts';

/** A sample that waits on timers must not hold the editor back. */
const maxWaitMs = 1500;

let release: () => void;

/** Monaco and esbuild are megabytes. They wait for this, so that the first result does not wait for them. */
export const firstResult = new Promise<void>(resolve => (release = resolve));

/** Call once the first run, if there is one, has started. */
export function watchFirstResult(): void {
  const check = (): void => {
    const { running, outputs } = useRun.getState();
    // Only a compiler that is a long download reports its progress.
    const isLongWait = (useCompilerDownload.getState().percent ?? 0) > 0;
    if (running && outputs.length === 0 && !isLongWait) return;
    for (const unsubscribe of subscriptions) unsubscribe();
    // After the frame that shows it.
    requestAnimationFrame(() => setTimeout(release));
  };
  const subscriptions = [useRun.subscribe(check), useCompilerDownload.subscribe(check)];
  setTimeout(release, maxWaitMs);
  check();
}

/** On a first visit the fonts wait too. Once the app is stored they cost nothing, and come at once. */
export async function loadFonts(): Promise<void> {
  if (!navigator.serviceWorker?.controller) await firstResult;
  await import('../styles/fonts.css');
}
