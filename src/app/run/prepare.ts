import { pendingReadsFor } from '../files/read-queue.ts';
import { languageOf } from '../languages/registry.ts';
import type { Compilation, CompileError, Program } from '../program/program.ts';
import type { LanguageId, Source } from '../program/source.ts';
import type { LoadedPack } from '../sandbox/packs/pack.ts';
import { type SandboxCode, warmUpSandbox } from '../sandbox/sandbox.ts';
import { alreadyCompiled, compileOnce } from './compile-ahead.ts';
import { loadPacks } from './load-packs.ts';

export type Prepared =
  | { ok: false; errors: CompileError[] }
  | { ok: true; program: Program; sandbox: SandboxCode; packs: LoadedPack[]; compileMs?: number };

const sandboxes = new Map<LanguageId, SandboxCode>();

/** Downloads a language's sandbox, and starts a worker that waits for the first run. */
export async function loadSandbox(id: LanguageId): Promise<SandboxCode> {
  const sandbox = await languageOf(id).loadSandbox();
  sandboxes.set(id, sandbox);
  warmUpSandbox(sandbox);
  return sandbox;
}

async function compile(
  source: Source,
  trace: boolean,
): Promise<{ compilation: Compilation; compileMs?: number }> {
  const language = languageOf(source.language);
  // An unchanged sample need not wait for the compiler to arrive.
  if (!trace && !language.compiler.isReady) {
    const program = await language.findPrecompiled?.(source.code).catch(() => undefined);
    if (program) return { compilation: { ok: true, program } };
  }
  return compileOnce(source, trace);
}

/** Compiles a snippet and loads what it needs. Rejects, with words for the user, if a load fails. */
export async function prepare(source: Source, trace = false): Promise<Prepared> {
  const loading = loadSandbox(source.language).catch(() => undefined);
  // No needless `await`: the compiler is to be at work while the page draws that a run has begun.
  const arriving = pendingReadsFor(source.code);
  if (arriving) await arriving;
  const { compilation, compileMs } = await compile(source, trace);
  if (!compilation.ok) return compilation;

  const sandbox = await loading;
  if (!sandbox) {
    throw new Error(
      'A part of LINQ Lab could not be downloaded. Check your connection, and reload the page.',
    );
  }
  const packs = await loadPacks(sandbox, compilation.program.uses);
  return { ...compilation, sandbox, packs, compileMs };
}

/** What `prepare` would give, if there is nothing to wait for. */
export function alreadyPrepared(source: Source, trace: boolean): Prepared | undefined {
  const sandbox = sandboxes.get(source.language);
  const { compilation, compileMs } = alreadyCompiled(source, trace) ?? {};
  if (!sandbox || !compilation?.ok || compilation.program.uses.packs.length > 0) return undefined;
  return { ...compilation, sandbox, packs: [], compileMs };
}
