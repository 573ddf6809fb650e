import { useCompiler } from '../languages/typescript/compiler/client.ts';
import { useRun } from '../run/store.ts';

/** A sample that waits on timers must not hold the editor back. */
const patienceMs = 1500;

let release: () => void;

/** Monaco and esbuild are megabytes. They wait for this, so that the first result does not wait for them. */
export const firstResult = new Promise<void>(resolve => (release = resolve));

/** Call once the first run, if there is one, has started. */
export function watchFirstResult(): void {
  const check = (): void => {
    const { running, outputs } = useRun.getState();
    const needsCompiler = useCompiler.getState().status !== 'idle';
    if (running && outputs.length === 0 && !needsCompiler) return;
    for (const unsubscribe of subscriptions) unsubscribe();
    // After the frame that shows it.
    requestAnimationFrame(() => setTimeout(release));
  };
  const subscriptions = [useRun.subscribe(check), useCompiler.subscribe(check)];
  setTimeout(release, patienceMs);
  check();
}

/** On a first visit the fonts wait too. Once the app is stored they cost nothing, and come at once. */
export async function loadFonts(): Promise<void> {
  if (!navigator.serviceWorker?.controller) await firstResult;
  await import('../styles/fonts.css');
}
