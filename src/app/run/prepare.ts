import { compileInWorker, useCompiler } from '../compiler/client.ts';
import type { Compilation } from '../compiler/program.ts';
import { findPrecompiled } from '../learn/samples/catalog.ts';

export interface Prepared {
  compilation: Compilation;
  compileMs?: number;
}

/** Compiles a snippet. An unchanged sample need not wait for the compiler to arrive. */
export async function prepare(code: string): Promise<Prepared> {
  if (useCompiler.getState().status !== 'ready') {
    const program = await findPrecompiled(code).catch(() => undefined);
    if (program) return { compilation: { ok: true, program } };
  }
  return compileInWorker(code);
}
