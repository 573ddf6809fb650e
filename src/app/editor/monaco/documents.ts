import { editBetween } from '../text-edit.ts';
import { monaco } from './monaco.ts';
import { toRange } from './ranges.ts';

const maxRemembered = 20;

interface Document {
  model: monaco.editor.ITextModel;
  viewState: monaco.editor.ICodeEditorViewState | null;
}

/** Keeps the undo history, cursor and scroll position of the snippets that were open last. */
export class Documents {
  /** The least recently opened comes first. */
  readonly #recent = new Map<string, Document>();
  readonly #editor: monaco.editor.ICodeEditor;
  #openId: string | undefined;
  /** Whether the change being made comes from outside, and not from the user. */
  isUpdating = false;

  constructor(editor: monaco.editor.ICodeEditor) {
    this.#editor = editor;
  }

  open(id: string, text: string): void {
    if (id === this.#openId) return this.#update(text);
    const leaving = this.#openId === undefined ? undefined : this.#recent.get(this.#openId);
    if (leaving) leaving.viewState = this.#editor.saveViewState();

    if (this.#recent.get(id)?.model.getValue() !== text) this.#forget(id);
    const document = this.#recent.get(id) ?? { model: createModel(text), viewState: null };
    this.#recent.delete(id);
    this.#recent.set(id, document);
    this.#openId = id;

    const hadFocus = this.#editor.hasTextFocus();
    this.#editor.setModel(document.model);
    this.#editor.restoreViewState(document.viewState);
    if (hadFocus) this.#editor.focus();
    for (const old of [...this.#recent.keys()].slice(0, -maxRemembered)) this.#forget(old);
  }

  dispose(): void {
    for (const id of this.#recent.keys()) this.#forget(id);
  }

  /** Changes only what differs, so that the cursor, the scroll position and undo are kept. */
  #update(text: string): void {
    const model = this.#editor.getModel();
    if (!model) return;
    const edit = editBetween(model.getValue(), text.replace(/\r\n?|\n/g, model.getEOL()));
    if (edit.start === edit.end && edit.text === '') return;
    this.isUpdating = true;
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: toRange(model, edit), text: edit.text }], () => null);
    model.pushStackElement();
    this.isUpdating = false;
  }

  #forget(id: string): void {
    this.#recent.get(id)?.model.dispose();
    this.#recent.delete(id);
  }
}

function createModel(text: string): monaco.editor.ITextModel {
  const model = monaco.editor.createModel(text);
  model.updateOptions({
    insertSpaces: true,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return model;
}
