import type { monaco } from './monaco.ts';
import { toRange } from './ranges.ts';
import type { EditorSupport } from '../../languages/language.ts';

/** A longer text is coloured after a pause in typing, and not at every key. */
const maxInstantLength = 50_000;
const delayMs = 300;

/** `select` is a keyword in a query and a name elsewhere, which only a parser can tell. */
export function colourContextualKeywords(
  editor: monaco.editor.ICodeEditor,
  support: EditorSupport,
): monaco.IDisposable {
  const decorations = editor.createDecorationsCollection();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function colour(): void {
    const model = editor.getModel();
    if (!model) return;
    const options = { inlineClassName: 'editor-clause-keyword' };
    const keywords = support.findContextualKeywords(model.getValue());
    decorations.set(keywords.map(keyword => ({ range: toRange(model, keyword), options })));
  }

  function schedule(): void {
    clearTimeout(timer);
    const length = editor.getModel()?.getValueLength() ?? 0;
    timer = setTimeout(colour, length > maxInstantLength ? delayMs : 0);
  }

  colour();
  const listeners = [editor.onDidChangeModelContent(schedule), editor.onDidChangeModel(schedule)];
  return {
    dispose() {
      clearTimeout(timer);
      decorations.clear();
      for (const listener of listeners) listener.dispose();
    },
  };
}
