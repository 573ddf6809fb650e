import type { DumpLimits } from '../../dump/snapshot/index.ts';
import { isEmbedded, useView } from '../state/view.ts';
import { useWorkspace } from '../workspace/store.ts';
import { type RunOptions, RunSession } from './run-session.ts';
import { type Outcome, useRun } from './store.ts';
import { neverFinished } from './unfinished.ts';
import { isSameSource, sourceOf } from '../program/source.ts';

let session: RunSession | undefined;

function start(options: RunOptions): void {
  session?.abandon();
  session = new RunSession(options);
  void session.start();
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
  });
}

export function run(): void {
  const { document } = useWorkspace.getState();
  const { title, allowNetwork } = document;
  const trace = useView.getState().outputTab === 'trace';
  start({
    source: sourceOf(document),
    title,
    allowNetwork: allowNetwork && !isEmbedded,
    trace,
    raisedLimits: {},
  });
}

/** Runs at the user's wish, so a narrow screen turns to the results. */
export function runAndShow(): void {
  useView.setState({ pane: 'results' });
  run();
}

export function stop(): void {
  session?.end({ kind: 'stopped' });
}

/** Runs a document that was just opened, if that is safe. */
export function runOpened(): void {
  const { code } = useWorkspace.getState().document;
  clear();
  if (neverFinished(code)) clear({ kind: 'held' });
  else if (code.trim() !== '') run();
}

/** Traces the snippet, unless the run at hand is a trace of this very code. */
export function ensureTraced(): void {
  const { document } = useWorkspace.getState();
  if (!session?.options.trace || !isSameSource(session.options.source, document)) runOpened();
}

/** Runs the code that made the outputs, even if the editor has moved on, so the dump is the same. */
export function showMore(ordinal: number, limits: DumpLimits): void {
  if (!session) return;
  const { options } = session;
  start({
    ...options,
    raisedLimits: { ...options.raisedLimits, [ordinal]: limits },
    raisedDump: ordinal,
  });
}

/** What the latest run was started with. */
export function latestRunOptions(): RunOptions | undefined {
  return session?.options;
}
