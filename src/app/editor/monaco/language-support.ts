import type { Hint } from '../../languages/typescript/hints/hints.ts';
import { LanguageClient } from '../service-client.ts';
import type { Problem } from '../../languages/service.ts';
import { useEditorStore, type Position, type TextRange } from '../store.ts';
import { monaco } from './monaco.ts';
import { registerProviders } from './providers.ts';
import { registerQuickFixes } from './quick-fixes.ts';
import { toRange } from './ranges.ts';

/** A pause in typing, so that a half-written word is not reported. */
const checkDelayMs = 400;

const uncheckable: Problem = {
  start: 0,
  end: 0,
  severity: 'warning',
  message:
    'TypeScript could not check this snippet; it may be nested too deeply. It can still be run.',
};

/** Starts a language worker, and keeps the editor's markers and the lists under it current. */
export function startLanguageSupport(
  editor: monaco.editor.IStandaloneCodeEditor,
): monaco.IDisposable {
  useEditorStore.setState({ languageFailed: false, problems: undefined });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latestCheck = 0;
  const client = new LanguageClient(() => {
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

  function sendTypings(): void {
    void client.ask('setExtraTypings', [useEditorStore.getState().extraTypings]);
    checkAfter(0);
  }

  sendTypings();
  const unsubscribe = useEditorStore.subscribe((state, previous) => {
    if (state.extraTypings !== previous.extraTypings) sendTypings();
  });
  const parts = [
    ...registerProviders(client),
    ...registerQuickFixes(editor, client),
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

  const positionOf = ({ start }: TextRange): Position => {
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
