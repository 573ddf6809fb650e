// People pause between their last keystroke and Run, so the code is compiled in that pause.
import { describeFiles } from '../files/store.ts';
import { languageOf } from '../languages/registry.ts';
import type { CompileOptions, TimedCompilation } from '../program/program.ts';
import { isSameSource, type Source } from '../program/source.ts';
import { useView } from '../state/view.ts';
import { useWorkspace } from '../workspace/store.ts';
import { useSnippetFacts } from './offered-tabs.ts';

const pauseMs = 150;
/** Longer code could still keep the compiler busy with an old text when Run is pressed. */
const maxLength = 20_000;

let latest: { key: string; compiled: TimedCompilation } | undefined;

const optionsFor = (trace: boolean): CompileOptions => ({ trace, files: describeFiles() });

const keyOf = ({ code, language }: Source, trace: boolean): string =>
  JSON.stringify([language, optionsFor(trace)]) + code;

/** The latest compilation, if it is of this very code. */
export function alreadyCompiled(source: Source, trace: boolean): TimedCompilation | undefined {
  return latest?.key === keyOf(source, trace) ? latest.compiled : undefined;
}

export async function compileOnce(source: Source, trace: boolean): Promise<TimedCompilation> {
  const key = keyOf(source, trace);
  const { compiler } = languageOf(source.language);
  const compiled =
    alreadyCompiled(source, trace) ?? (await compiler.compile(source.code, optionsFor(trace)));
  latest = { key, compiled };
  return compiled;
}

async function compileAhead(source: Source): Promise<void> {
  const { compilation } = await compileOnce(source, useView.getState().outputTab === 'trace');
  if (compilation.ok && isSameSource(source, useWorkspace.getState().document))
    useSnippetFacts.setState({ uses: compilation.program.uses });
}

export function compileInPauses(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useWorkspace.subscribe(({ document }, { document: before }) => {
    if (document.code === before.code) return;
    clearTimeout(timer);
    if (document.code.length > maxLength || !languageOf(document.language).compiler.isReady) return;
    // A run reports a compiler that has gone missing.
    timer = setTimeout(() => void compileAhead(document).catch(() => {}), pauseMs);
  });
}
