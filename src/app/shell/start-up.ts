import { useRun } from '../run/store.ts';
import { useCompilerDownload } from '../languages/worker-compiler.ts';

/** A sample that waits on timers must not hold the editor back. */
const maxRunWaitMs = 1500;
/** Nor must a download that hangs. */
const maxWaitMs = 10_000;

let release: () => void;

/** Resolves once the first result shows. Monaco and esbuild, which are megabytes, are downloaded after it. */
export const firstResult = new Promise<void>(resolve => (release = resolve));

/** Call once the first run, if there is one, has started. */
export function watchFirstResult(): void {
  let runTimer: ReturnType<typeof setTimeout> | undefined;
  const check = (): void => {
    const { running, outputs, javascript } = useRun.getState();
    if (javascript !== undefined) runTimer ??= setTimeout(release, maxRunWaitMs);
    // Only a compiler that is a long download reports its progress.
    const isLongWait = (useCompilerDownload.getState().percent ?? 0) > 0;
    if (running && outputs.length === 0 && !isLongWait) return;
    for (const unsubscribe of subscriptions) unsubscribe();
    // Waits until the result has been painted.
    requestAnimationFrame(() => setTimeout(release));
  };
  const subscriptions = [useRun.subscribe(check), useCompilerDownload.subscribe(check)];
  setTimeout(release, maxWaitMs);
  check();
}

/** On a first visit the fonts are downloaded after the first result. Stored fonts are loaded at once. */
export async function loadFonts(): Promise<void> {
  if (!navigator.serviceWorker?.controller) await firstResult;
  await import('../styles/fonts.css');
}
