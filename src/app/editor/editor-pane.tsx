import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import './editor-pane.css';
import type { SnippetEditor } from './monaco/snippet-editor.ts';
import { ProblemList } from './problem-list.tsx';
import { useEditorStore } from './store.ts';

export interface EditorPaneProps {
  /** The editor owns its text, and takes `text` again only when this changes. */
  documentId: string;
  text: string;
  onChange: (text: string) => void;
  onRun: () => void;
  onShare: () => void;
  theme: 'light' | 'dark';
  /** Until then the text shows plain, and Monaco is not downloaded. */
  loadAfter?: Promise<void>;
}

export function EditorPane(props: EditorPaneProps): ReactNode {
  const { documentId, text, theme } = props;
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<SnippetEditor>();
  const [failed, setFailed] = useState(false);
  const languageFailed = useEditorStore(state => state.languageFailed);
  const latest = useEffectEvent(() => props);

  useEffect(() => {
    let created: SnippetEditor | undefined;
    let mounted = true;
    Promise.resolve(latest().loadAfter)
      .then(() => import('./monaco/snippet-editor.ts'))
      .then(({ createSnippetEditor }) => {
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

  useEffect(() => editor?.open(documentId, latest().text), [editor, documentId]);
  useEffect(() => editor?.setTheme(theme), [editor, theme]);

  return (
    <div className="editor-pane">
      {failed && (
        // Browsers remember a module that failed to load until the page is loaded again.
        <Failure onRetry={() => location.reload()}>
          The editor could not be loaded. Check your connection.
        </Failure>
      )}
      {editor && languageFailed && (
        <Failure onRetry={editor.restartLanguage}>
          Completion and type checks could not be loaded. You can still edit and run.
        </Failure>
      )}
      <div className="editor-surface">
        <div ref={host} className="editor-host" />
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
