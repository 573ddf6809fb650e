import { languageOf } from '../languages/registry.ts';
import type { LanguageId } from '../program/source.ts';
import { useWorkspace } from '../workspace/store.ts';
import { loadSandbox } from './prepare.ts';

/** If this fails, the next run tries again and says why it could not start. */
async function loadLanguage(id: LanguageId): Promise<void> {
  await Promise.allSettled([languageOf(id).compiler.load(), loadSandbox(id)]);
}

/** Loads what the open snippet's language needs for a run, now and whenever the language changes. */
export function loadLanguagesAhead(): Promise<void> {
  useWorkspace.subscribe(({ document }, before) => {
    if (document.language !== before.document.language) void loadLanguage(document.language);
  });
  return loadLanguage(useWorkspace.getState().document.language);
}
