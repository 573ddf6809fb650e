import type { EditorSupport, Language } from '../../languages/language.ts';
import { useEditorStore } from '../store.ts';
import { connectService } from './checking.ts';
import { colourContextualKeywords } from './contextual-keywords.ts';
import { monaco } from './monaco.ts';

type Editor = monaco.editor.IStandaloneCodeEditor;

function register({ id, name, fileExtensions }: Language, support: EditorSupport): void {
  if (monaco.languages.getLanguages().some(known => known.id === id)) return;
  monaco.languages.register({ id, aliases: [name, ...fileExtensions] });
  monaco.languages.setLanguageConfiguration(id, support.configuration);
  monaco.languages.setMonarchTokensProvider(id, support.grammar);
}

/** Treats whatever the editor shows as this language, until the result is disposed of. */
export function startLanguageSupport(
  editor: Editor,
  language: Language,
  support: EditorSupport,
): monaco.IDisposable {
  register(language, support);

  function applyToModel(): void {
    const model = editor.getModel();
    if (!model || model.getLanguageId() === language.id) return;
    monaco.editor.setModelLanguage(model, language.id);
    monaco.editor.setModelMarkers(model, 'linq-lab', []);
    model.updateOptions({ tabSize: support.indentSize, indentSize: support.indentSize });
  }

  applyToModel();
  const parts = [editor.onDidChangeModel(applyToModel), colourContextualKeywords(editor, support)];
  if (support.startService) parts.push(connectService(editor, language.id, support.startService()));
  else useEditorStore.setState({ problems: [], hints: [] });
  return {
    dispose() {
      for (const part of parts) part.dispose();
      useEditorStore.setState({ problems: undefined });
    },
  };
}
