import type { ServiceClient } from '../service-client.ts';
import type { Fix } from '../../languages/service.ts';
import { monaco } from './monaco.ts';
import { toOffsets, toWorkspaceEdit } from './ranges.ts';
import type { LanguageId } from '../../program/source.ts';

/** Opens the menu of fixes at the cursor. */
export const showFixes = 'linq-lab.show-fixes';

export function registerQuickFixes(
  editor: monaco.editor.IStandaloneCodeEditor,
  languageId: LanguageId,
  client: ServiceClient,
): monaco.IDisposable[] {
  let latest: { key: string; fixes: Promise<Fix[] | undefined> } | undefined;

  /** Monaco asks about one place several times, and each answer costs type checks. */
  function fixesAt(
    model: monaco.editor.ITextModel,
    range: monaco.Range,
  ): Promise<Fix[] | undefined> {
    const span = toOffsets(model, range);
    const key = [model.id, model.getVersionId(), span.start, span.end].join();
    if (latest?.key !== key) {
      const isStale = (): boolean => latest?.key !== key;
      const source = model.getValue();
      // Deferred, so that `latest` is this question by the time that the client looks.
      latest = {
        key,
        fixes: Promise.resolve().then(() => client.ask('fixes', [source, span], isStale)),
      };
    }
    return latest.fixes;
  }

  return [
    monaco.languages.registerCodeActionProvider(languageId, {
      async provideCodeActions(model, range, { markers }) {
        if (markers.length === 0) return undefined;
        const version = model.getVersionId();
        const fixes = await fixesAt(model, range);
        if (!fixes || model.isDisposed()) return undefined;
        const actions = fixes.map(({ title, edits }) => ({
          title,
          kind: 'quickfix',
          edit: toWorkspaceEdit(model, version, edits),
        }));
        return { actions, dispose: () => undefined };
      },
    }),
    editor.addAction({
      id: showFixes,
      label: 'Show Fixes',
      keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Period],
      // Soon after the cursor has moved, Monaco drops a slow request. So the answer is fetched first.
      async run() {
        const [model, selection] = [editor.getModel(), editor.getSelection()];
        if (!model || !selection) return;
        await fixesAt(model, selection);
        const isStillThere = editor.hasTextFocus() && editor.getSelection()?.equalsRange(selection);
        if (isStillThere) editor.trigger(showFixes, 'editor.action.quickFix', undefined);
      },
    }),
  ];
}
