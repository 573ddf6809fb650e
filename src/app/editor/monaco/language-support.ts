import { LanguageClient } from '../language/client.ts';
import type { Problem } from '../language/types.ts';
import { useEditorStore } from '../store.ts';
import { monaco } from './monaco.ts';
import { registerProviders } from './providers.ts';
import { toRange } from './ranges.ts';

/** A pause in typing, so that a half-written word is not reported. */
const CHECK_DELAY_MS = 400;

const UNCHECKABLE: Problem = {
  start: 0,
  end: 0,
  severity: 'warning',
  message:
    'TypeScript could not check this snippet; it may be nested too deeply. It can still be run.',
};

/** Starts a language worker, and keeps the editor's markers and the list of problems current. */
export function startLanguageSupport(editor: monaco.editor.ICodeEditor): monaco.IDisposable {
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
      const problems = model && (await client.ask('problems', [model.getValue()], isStale));
      if (model && !isStale()) show(model, problems ?? [UNCHECKABLE]);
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
    editor.onDidChangeModelContent(() => checkAfter(CHECK_DELAY_MS)),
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

function show(model: monaco.editor.ITextModel, problems: readonly Problem[]): void {
  const markers = problems.map(problem => ({
    ...toRange(model, problem).toJSON(),
    message: problem.message,
    severity:
      problem.severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
  }));
  monaco.editor.setModelMarkers(model, 'linq-lab', markers);
  useEditorStore.setState({
    problems: problems.map(({ severity, message }, index) => ({
      severity,
      message,
      line: markers[index].startLineNumber,
      column: markers[index].startColumn,
    })),
  });
}
