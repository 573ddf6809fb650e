// People pause between their last keystroke and Run, so the code is compiled in that pause.
import { compileInWorker, useCompiler } from '../languages/typescript/compiler/client.ts';
import type { TimedCompilation } from '../languages/typescript/compiler/messages.ts';
import type { CompileOptions } from '../program/program.ts';
import { useView } from '../state/view.ts';
import { databaseFileNames } from '../files/store.ts';
import { useWorkspace } from '../workspace/store.ts';

const pauseMs = 150;
/** Longer code could still keep the compiler busy with an old text when Run is pressed. */
const maxLength = 20_000;

let latest: { key: string; compiled: TimedCompilation } | undefined;

const optionsFor = (trace: boolean): CompileOptions => ({
  trace,
  databaseFiles: databaseFileNames(),
});

const keyOf = (code: string, trace: boolean): string => JSON.stringify(optionsFor(trace)) + code;

/** The latest compilation, if it is of this very code. */
export function alreadyCompiled(code: string, trace: boolean): TimedCompilation | undefined {
  return latest?.key === keyOf(code, trace) ? latest.compiled : undefined;
}

export async function compileOnce(code: string, trace: boolean): Promise<TimedCompilation> {
  const key = keyOf(code, trace);
  const compiled = alreadyCompiled(code, trace) ?? (await compileInWorker(code, optionsFor(trace)));
  latest = { key, compiled };
  return compiled;
}

export function compileInPauses(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useWorkspace.subscribe(({ document: { code } }, { document: before }) => {
    if (code === before.code) return;
    clearTimeout(timer);
    if (code.length > maxLength || useCompiler.getState().status !== 'ready') return;
    const isTraced = useView.getState().outputTab === 'trace';
    timer = setTimeout(() => void compileOnce(code, isTraced), pauseMs);
  });
}
