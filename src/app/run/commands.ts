import type { DumpLimits } from '../../dump/snapshot/index.ts';
import { languageOf } from '../languages/registry.ts';
import { withLine } from '../program/input.ts';
import { isEmbedded, useView } from '../state/view.ts';
import { changeDocument, replaceCode, useWorkspace } from '../workspace/store.ts';
import { offeredTabs, useSnippetFacts } from './offered-tabs.ts';
import { type RunOptions, RunSession } from './run-session.ts';
import { type Outcome, useRun } from './store.ts';
import { hasCrashed, isMarked } from './unfinished.ts';
import { isSameSource, sourceOf } from '../program/source.ts';

let session: RunSession | undefined;

/** Resolves once the code is compiled, with whether this is still the latest run. */
async function start(options: RunOptions): Promise<boolean> {
  session?.abandon();
  const started = (session = new RunSession(options));
  await started.start();
  return session === started;
}

function clear(outcome?: Outcome): void {
  session?.abandon();
  session = undefined;
  useRun.setState({
    running: false,
    outcome,
    outputs: [],
    reports: [],
    isRerun: false,
    javascript: undefined,
    entryPoints: undefined,
  });
}

function runDocument(isRequested: boolean): Promise<boolean> {
  const { document } = useWorkspace.getState();
  const { title, allowNetwork } = document;
  const trace =
    useView.getState().outputTab === 'trace' &&
    languageOf(document.language).features.includes('trace');
  return start({
    source: sourceOf(document),
    title,
    allowNetwork: allowNetwork && !isEmbedded,
    trace,
    isRequested,
    raisedLimits: {},
  });
}

export function run(): void {
  void runDocument(false);
}

function leaveEmptyTab(): void {
  const offered = offeredTabs(useSnippetFacts.getState(), useRun.getState().javascript);
  if (!offered.includes(useView.getState().outputTab)) useView.setState({ outputTab: 'results' });
}

/** Runs at the user's wish, so the results come forward unless another tab has something to show. */
export function runAndShow(): void {
  useView.setState({ pane: 'results' });
  void runDocument(true).then(isLatest => isLatest && leaveEmptyTab());
}

export function stop(): void {
  session?.end({ kind: 'stopped' });
}

/** Runs the document unless its last run crashed. Resolves with whether nothing has overtaken it. */
async function runIfSafe(): Promise<boolean> {
  const { code, editorId } = useWorkspace.getState().document;
  clear();
  if (isMarked(code)) {
    useRun.setState({ running: true });
    const crashed = await hasCrashed(code);
    if (session || useWorkspace.getState().document.editorId !== editorId) return false;
    clear(crashed ? { kind: 'held' } : undefined);
    if (crashed) return true;
  }
  return code.trim() === '' || runDocument(false);
}

/** Runs a document that was just opened, if that is safe. */
export function runOpened(): void {
  useSnippetFacts.setState({ uses: undefined });
  void runIfSafe().then(isLatest => isLatest && leaveEmptyTab());
}

/** Traces the snippet, unless the run at hand is a trace of this very code. */
export function ensureTraced(): void {
  const { document } = useWorkspace.getState();
  if (!session?.options.trace || !isSameSource(session.options.source, document)) void runIfSafe();
}

/** Runs the code that made the outputs, even if the editor has moved on, so the dump is the same. */
export function showMore(ordinal: number, limits: DumpLimits): void {
  if (!session) return;
  const { options } = session;
  void start({
    ...options,
    raisedLimits: { ...options.raisedLimits, [ordinal]: limits },
    raisedDump: ordinal,
    isRequested: false,
  });
}

/**
 * Gives a paused program its line, or with null the end of its input. A worker cannot wait, so the
 * program is replayed. Returns whether one was paused.
 */
export function answerPrompt(line: string | null): boolean {
  const { outcome, running } = useRun.getState();
  if (!session || running || outcome?.kind !== 'waiting') return false;
  const { options } = session;
  let { source } = options;
  if (line !== null) {
    source = { ...source, input: withLine(source.input, line) };
    changeDocument({ input: withLine(useWorkspace.getState().document.input, line) });
  }
  const replay = { ...outcome.replay, isInputEnded: line === null };
  void start({ ...options, source, replay, isRequested: true, raisedDump: undefined });
  return true;
}

/** Writes the choice into the code, so that it is saved and shared with it. */
export function chooseEntryPoint(name: string): void {
  const { code, language } = useWorkspace.getState().document;
  replaceCode(languageOf(language).withEntryPoint?.(code, name) ?? code);
  run();
}

/** What the latest run was started with. */
export function latestRunOptions(): RunOptions | undefined {
  return session?.options;
}
