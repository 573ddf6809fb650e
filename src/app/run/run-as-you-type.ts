import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../workspace/store.ts';
import { run } from './commands.ts';
import { useRun } from './store.ts';

const pauseMs = 400;

/** While the switch is on, runs the snippet whenever typing pauses. */
export function watchTyping(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  useWorkspace.subscribe(
    ({ document, textVersion }, { document: before, textVersion: oldVersion }) => {
      const isTyping = document.editorId === before.editorId && textVersion === oldVersion;
      if (!isTyping) return clearTimeout(timer);
      if (document.code === before.code || !useSettings.getState().runAsYouType) return;
      clearTimeout(timer);
      timer = setTimeout(run, pauseMs);
    },
  );
  // A run that the user started has the latest text already.
  useRun.subscribe(({ running }, before) => {
    if (running && !before.running) clearTimeout(timer);
  });
  useSettings.subscribe(({ runAsYouType }, before) => {
    if (runAsYouType && !before.runAsYouType) run();
    else if (!runAsYouType) clearTimeout(timer);
  });
}
