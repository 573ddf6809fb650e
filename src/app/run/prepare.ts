import { useCompiler } from '../languages/typescript/compiler/client.ts';
import type { Compilation } from '../program/program.ts';
import { findPrecompiled } from '../content/samples.ts';
import { loadPacks, neededPacks } from '../sandbox/packs/load.ts';
import type { LoadedPack } from '../sandbox/packs/pack.ts';
import { pendingReadsFor } from '../files/read-queue.ts';
import { alreadyCompiled, compileOnce } from './compile-ahead.ts';

interface Compiled {
  compilation: Compilation;
  compileMs?: number;
}

type Prepared = Compiled & { packs: LoadedPack[] };

async function compile(code: string, trace: boolean): Promise<Compiled> {
  // An unchanged sample need not wait for the compiler to arrive.
  if (!trace && useCompiler.getState().status !== 'ready') {
    const program = await findPrecompiled(code).catch(() => undefined);
    if (program) return { compilation: { ok: true, program } };
  }
  return compileOnce(code, trace);
}

/** Compiles a snippet and loads what it needs. Rejects, with words for the user, if a load fails. */
export async function prepare(code: string, trace = false): Promise<Prepared> {
  // No needless `await`: the compiler is to be at work while the page draws that a run has begun.
  const pendingReads = pendingReadsFor(code);
  if (pendingReads) await pendingReads;
  const compiled = await compile(code, trace);
  const { compilation } = compiled;
  return { ...compiled, packs: compilation.ok ? await loadPacks(compilation.program) : [] };
}

/** What `prepare` would give, if there is nothing to wait for. */
export function alreadyPrepared(code: string, trace: boolean): Prepared | undefined {
  const compiled = alreadyCompiled(code, trace);
  if (!compiled?.compilation.ok || neededPacks(compiled.compilation.program).length > 0) return;
  return { ...compiled, packs: [] };
}
