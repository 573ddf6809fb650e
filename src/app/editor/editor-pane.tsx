import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import './editor-pane.css';
import type { SnippetEditor } from './monaco/snippet-editor.ts';
import { ProblemList } from './problem-list.tsx';
import { useEditorStore } from './store.ts';
import { languageOf } from '../languages/registry.ts';
import type { LanguageId } from '../program/source.ts';

export interface EditorPaneProps {
  /** The editor owns its text, and takes `text` again only when this or `textVersion` changes. */
  documentId: string;
  text: string;
  textVersion: number;
  textScale: number;
  language: LanguageId;
  onChange: (text: string) => void;
  /** Called after `onChange`. */
  onPaste: (text: string, wasEmpty: boolean) => void;
  onRun: () => void;
  onShare: () => void;
  theme: 'light' | 'dark';
  /** Until then the text shows plain, and Monaco is not downloaded. */
  loadAfter?: Promise<void>;
}

export function EditorPane(props: EditorPaneProps): ReactNode {
  const { documentId, text, textVersion, textScale, language, theme } = props;
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<SnippetEditor>();
  const [failed, setFailed] = useState(false);
  const [languageStarts, setLanguageStarts] = useState(0);
  const languageFailed = useEditorStore(state => state.languageFailed);
  const latest = useEffectEvent(() => props);

  useEffect(() => {
    let created: SnippetEditor | undefined;
    let mounted = true;
    Promise.resolve(latest().loadAfter)
      // Both at once, so that the text never shows without colours.
      .then(() =>
        Promise.all([
          import('./monaco/snippet-editor.ts'),
          languageOf(latest().language).loadEditorSupport(),
        ]),
      )
      .then(([{ createSnippetEditor }]) => {
        if (!mounted || !host.current) return;
        created = createSnippetEditor(host.current, latest);
        setEditor(created);
      })
      .catch((error: unknown) => {
        console.error(error);
        setFailed(true);
      });
    return () => {
      mounted = false;
      created?.dispose();
    };
  }, []);

  useEffect(() => editor?.open(documentId, latest().text), [editor, documentId, textVersion]);
  useEffect(() => {
    if (!editor) return;
    const chosen = languageOf(language);
    let isCurrent = true;
    let end: (() => void) | undefined;
    chosen.loadEditorSupport().then(
      support => {
        if (isCurrent) end = editor.startLanguage(chosen, support);
      },
      () => setFailed(true),
    );
    return () => {
      isCurrent = false;
      end?.();
    };
  }, [editor, language, languageStarts]);
  useEffect(() => editor?.setTheme(theme), [editor, theme]);
  useEffect(() => editor?.setTextScale(textScale), [editor, textScale]);

  return (
    <div className="editor-pane">
      {failed && (
        // Browsers remember a module that failed to load until the page is loaded again.
        <Failure onRetry={() => location.reload()}>
          The editor could not be loaded. Check your connection.
        </Failure>
      )}
      {editor && languageFailed && (
        <Failure onRetry={() => setLanguageStarts(count => count + 1)}>
          Completion and type checks could not be loaded. You can still edit and run.
        </Failure>
      )}
      <div className="editor-surface">
        {/* Monaco puts its menus beside the editor, and gives its colours only to this class. */}
        <div ref={host} className="editor-host monaco-component" />
        {!editor && <pre className="editor-preview">{text}</pre>}
      </div>
      <ProblemList busyText={describeWait(editor !== undefined, failed || languageFailed)} />
    </div>
  );
}

function describeWait(loaded: boolean, failed: boolean): string {
  if (failed) return 'Not checked';
  return loaded ? 'Checking…' : 'Loading the editor…';
}

function Failure(props: { children: ReactNode; onRetry: () => void }): ReactNode {
  return (
    <div role="alert" className="editor-failure">
      <span>{props.children}</span>
      <button type="button" onClick={props.onRetry}>
        Try again
      </button>
    </div>
  );
}
