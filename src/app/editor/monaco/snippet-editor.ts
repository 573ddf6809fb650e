import { highlightRange, useEditorStore } from '../store.ts';
import { Documents } from './documents.ts';
import { startLanguageSupport } from './language-support.ts';
import { monaco } from './monaco.ts';
import { closePopUps, keepArrowsForCursor, keepHoverAfterContextMenu } from './pop-ups.ts';
import { showFixes } from './quick-fixes.ts';
import { toRange } from './ranges.ts';
import { applyTheme } from './theme.ts';
import type { EditorSupport, Language } from '../../languages/language.ts';

type Editor = monaco.editor.IStandaloneCodeEditor;

interface Inputs {
  documentId: string;
  text: string;
  theme: 'light' | 'dark';
  onChange: (text: string) => void;
  onPaste: (text: string, wasEmpty: boolean) => void;
  onRun: () => void;
  onShare: () => void;
}

export interface SnippetEditor {
  open: (documentId: string, text: string) => void;
  setTheme: (theme: 'light' | 'dark') => void;
  setTextScale: (scale: number) => void;
  /** Returns the function that ends it. */
  startLanguage: (language: Language, support: EditorSupport) => () => void;
  dispose: () => void;
}

const lineHeight = 21;

const options: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: 'Code',
  automaticLayout: true,
  // Or else a snippet's own indentation would override the language's.
  detectIndentation: false,
  fixedOverflowWidgets: true,
  lineHeight,
  lineNumbersMinChars: 3,
  padding: { top: 12, bottom: 12 },
  minimap: { enabled: false },
  guides: { indentation: false },
  overviewRulerBorder: false,
  // At the end of the text the wheel goes on to the page, which matters in an embed.
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
  },
  scrollBeyondLastLine: false,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  wordBasedSuggestions: 'off',
  // Enter after a finished word starts the next clause's line.
  acceptSuggestionOnEnter: 'smart',
  unicodeHighlight: { ambiguousCharacters: false, nonBasicASCII: false },
};

/** Puts Monaco into `host`. `inputs` is asked each time, so that it may change. */
export function createSnippetEditor(host: HTMLElement, inputs: () => Inputs): SnippetEditor {
  const { documentId, text, theme } = inputs();
  applyTheme(theme);
  const style = getComputedStyle(host);
  const fontSize = parseFloat(style.getPropertyValue('--text-body'));
  const editor = monaco.editor.create(host, {
    ...options,
    fontFamily: style.getPropertyValue('--font-code'),
    fontSize,
  });
  const documents = new Documents(editor);
  documents.open(documentId, text);

  const parts = [
    editor.onDidChangeModelContent(() => {
      if (!documents.isUpdating) inputs().onChange(editor.getValue());
    }),
    watchPastes(editor, (pasted, wasEmpty) => inputs().onPaste(pasted, wasEmpty)),
    addShortcut(editor, 'Run', monaco.KeyCode.Enter, () => {
      closePopUps(editor);
      inputs().onRun();
    }),
    addShortcut(editor, 'Share', monaco.KeyCode.KeyS, () => inputs().onShare()),
    keepArrowsForCursor(),
    keepHoverAfterContextMenu(host),
    letTabLeaveAfterEscape(editor),
    remeasureWhenFontsLoad(),
    followStore(editor),
    editor.onDidChangeModel(() => highlightRange(undefined)),
    editor,
    documents,
  ];

  return {
    open: (id, content) => documents.open(id, content),
    setTheme: applyTheme,
    setTextScale: scale =>
      editor.updateOptions({ fontSize: fontSize * scale, lineHeight: lineHeight * scale }),
    startLanguage: (language, support) => startLanguageSupport(editor, language, support).dispose,
    dispose: () => parts.forEach(part => part.dispose()),
  };
}

function addShortcut(
  editor: Editor,
  label: string,
  key: monaco.KeyCode,
  run: () => void,
): monaco.IDisposable {
  const keybindings = [monaco.KeyMod.CtrlCmd | key];
  return editor.addAction({ id: `linq-lab.${label.toLowerCase()}`, label, keybindings, run });
}

function watchPastes(editor: Editor, onPaste: Inputs['onPaste']): monaco.IDisposable {
  let replacedLength = 0;
  editor.onDidChangeModelContent(({ changes }) => (replacedLength = changes[0]?.rangeLength ?? 0));
  return editor.onDidPaste(({ range }) => {
    const pasted = editor.getModel()?.getValueInRange(range) ?? '';
    onPaste(pasted, replacedLength === 0 && editor.getValue().trim() === pasted.trim());
  });
}

/** Tab indents, so a keyboard needs another way out. */
function letTabLeaveAfterEscape(editor: Editor): monaco.IDisposable {
  const setLeaving = (tabFocusMode: boolean): void => editor.updateOptions({ tabFocusMode });
  editor.onDidBlurEditorText(() => setLeaving(false));
  return editor.onKeyDown(({ keyCode }) => {
    if (keyCode === monaco.KeyCode.Tab || keyCode === monaco.KeyCode.Shift) return;
    setLeaving(keyCode === monaco.KeyCode.Escape);
  });
}

function remeasureWhenFontsLoad(): monaco.IDisposable {
  const remeasure = (): void => monaco.editor.remeasureFonts();
  document.fonts.addEventListener('loadingdone', remeasure);
  return { dispose: () => document.fonts.removeEventListener('loadingdone', remeasure) };
}

/** Carries out what other panels ask of the editor. */
function followStore(editor: Editor): monaco.IDisposable {
  const marks = editor.createDecorationsCollection();

  function reveal(): void {
    const { pendingReveal } = useEditorStore.getState();
    if (!pendingReveal) return;
    useEditorStore.setState({ pendingReveal: undefined });
    const position = { lineNumber: pendingReveal.line, column: pendingReveal.column };
    editor.setPosition(position);
    editor.revealPositionInCenterIfOutsideViewport(position);
    editor.focus();
    if (pendingReveal.showsFixes) void editor.getAction(showFixes)?.run();
  }

  function focus(): void {
    if (!useEditorStore.getState().wantsFocus) return;
    useEditorStore.setState({ wantsFocus: false });
    editor.focus();
  }

  function mark(): void {
    const { highlight } = useEditorStore.getState();
    const model = editor.getModel();
    if (!highlight || !model) return marks.clear();
    const range = toRange(model, highlight);
    marks.set([{ range, options: { className: 'editor-highlight' } }]);
    editor.revealRangeInCenterIfOutsideViewport(range);
  }

  mark();
  reveal();
  focus();
  const dispose = useEditorStore.subscribe((state, previous) => {
    if (state.highlight !== previous.highlight) mark();
    reveal();
    focus();
  });
  return { dispose };
}
