import { ServiceClient } from '../service-client.ts';
import type { Hint, Problem } from '../../languages/service.ts';
import { useEditorStore, type Position } from '../store.ts';
import { monaco } from './monaco.ts';
import { registerProviders } from './providers.ts';
import { registerQuickFixes } from './quick-fixes.ts';
import { toRange } from './ranges.ts';
import type { Span } from '../../program/source.ts';
import { describeFiles, useFiles } from '../../files/store.ts';
import type { LanguageId } from '../../program/source.ts';

/** A pause in typing, so that a half-written word is not reported. */
const checkDelayMs = 400;

const uncheckable: Problem = {
  start: 0,
  end: 0,
  severity: 'warning',
  message:
    'This snippet could not be checked; it may be nested too deeply. You can still try to run it.',
};

/** Asks a language's service, and keeps the editor's markers and the lists under it current. */
export function connectService(
  editor: monaco.editor.IStandaloneCodeEditor,
  languageId: LanguageId,
  worker: Worker,
): monaco.IDisposable {
  useEditorStore.setState({ languageFailed: false, problems: undefined });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latestCheck = 0;
  const client = new ServiceClient(worker, () => {
    latestCheck++;
    useEditorStore.setState({ languageFailed: true, problems: undefined });
  });

  function checkAfter(delay: number): void {
    const check = ++latestCheck;
    const isStale = (): boolean =>
      check !== latestCheck || useEditorStore.getState().languageFailed;
    clearTimeout(timer);
    timer = setTimeout(async () => {
      const model = editor.getModel();
      if (!model) return;
      const source = model.getValue();
      const problems = await client.ask('problems', [source], isStale);
      const hints = problems && (await client.ask('hints', [source], isStale));
      if (!isStale()) show(model, problems ?? [uncheckable], hints ?? []);
    }, delay);
  }

  function sendFiles(): void {
    void client.ask('setFiles', [describeFiles()]);
    checkAfter(0);
  }

  sendFiles();
  const unsubscribe = useFiles.subscribe((state, previous) => {
    if (state.files !== previous.files) sendFiles();
  });
  const parts = [
    ...registerProviders(languageId, client),
    ...registerQuickFixes(editor, languageId, client),
    editor.onDidChangeModelContent(() => checkAfter(checkDelayMs)),
    editor.onDidChangeModel(() => {
      useEditorStore.setState({ problems: undefined });
      checkAfter(0);
    }),
    client,
  ];
  return {
    dispose() {
      latestCheck++;
      clearTimeout(timer);
      unsubscribe();
      for (const part of parts) part.dispose();
    },
  };
}

function show(model: monaco.editor.ITextModel, problems: Problem[], hints: Hint[]): void {
  const { Error, Warning, Info } = monaco.MarkerSeverity;
  const mark = (
    place: Problem | Hint,
    severity: monaco.MarkerSeverity,
  ): monaco.editor.IMarkerData => ({
    ...toRange(model, place).toJSON(),
    message: place.message,
    severity,
  });
  monaco.editor.setModelMarkers(model, 'linq-lab', [
    ...problems.map(problem => mark(problem, problem.severity === 'error' ? Error : Warning)),
    ...hints.map(hint => mark(hint, Info)),
  ]);

  const positionOf = ({ start }: Span): Position => {
    const { lineNumber, column } = model.getPositionAt(start);
    return { line: lineNumber, column };
  };
  useEditorStore.setState({
    problems: problems.map(problem => ({
      ...positionOf(problem),
      severity: problem.severity,
      message: problem.message,
      hasFixes: problem.hasFixes,
    })),
    hints: hints.map(hint => ({
      ...positionOf(hint),
      message: hint.message,
      hasFixes: hint.fixes.length > 0,
    })),
  });
}
