import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { keepOffline } from './offline/service-worker.ts';
import { runOpened } from './run/commands.ts';
import { compileInPauses } from './run/compile-ahead.ts';
import { watchTyping } from './run/run-as-you-type.ts';
import { App } from './shell/app.tsx';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { firstResult, loadFonts, watchFirstResult } from './shell/start-up.ts';
import { isEmbedded, useView } from './state/view.ts';
import { loadFiles } from './files/store.ts';
import { chosenLanguage } from './workspace/chosen-language.ts';
import { startNavigation } from './workspace/navigation.ts';
import { hasUnsavedWork, loadSnippets } from './workspace/store.ts';
import { loadLanguagesAhead } from './run/load-ahead.ts';
import { loadSandbox } from './run/prepare.ts';
import { defaultLanguageId } from './program/source.ts';

/** A guess, made before the address is read. A link of version 2 is seldom TypeScript. */
function expectsDefaultLanguage(): boolean {
  const { hash } = location;
  return hash ? !/\/(v2|csharp)/.test(hash) : chosenLanguage() === defaultLanguageId;
}

async function start(container: HTMLElement): Promise<void> {
  // If this fails, the first run says so.
  if (expectsDefaultLanguage()) loadSandbox(defaultLanguageId).catch(() => {});
  // The system's fonts will do if ours cannot be had.
  loadFonts().catch(() => {});
  if (!isEmbedded) await Promise.all([loadSnippets(), loadFiles()]);
  await startNavigation(() => {
    useView.setState({ pane: 'code' });
    runOpened();
  });
  createRoot(container).render(<App />);

  watchFirstResult();
  watchTyping();
  compileInPauses();
  listenForShortcuts();
  addEventListener('beforeunload', event => {
    if (hasUnsavedWork()) event.preventDefault();
  });
  const loaded = firstResult.then(loadLanguagesAhead);
  // Plain HTTP has no service workers.
  if (import.meta.env.PROD && !isEmbedded) await keepOffline(loaded).catch(() => {});
}

void start(document.getElementById('app') as HTMLElement);
