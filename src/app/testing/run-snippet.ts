import { transform } from 'esbuild-wasm';
import { compile } from '../languages/typescript/compiler/compile.ts';
import type { CompileOptions } from '../program/program.ts';
import { nodeSandbox, type ProgramOptions, runProgram } from './run-program.ts';

export type SnippetOptions = CompileOptions & ProgramOptions;

const sandbox = nodeSandbox(
  'typescript',
  new URL('../languages/typescript/testing/node-worker.ts', import.meta.url),
);

/** Compiles TypeScript and runs it with `runProgram`. */
export async function runSnippet(source: string, options: SnippetOptions = {}) {
  const compilation = await compile(source, transform, options);
  if (!compilation.ok) throw new Error(`Does not compile: ${JSON.stringify(compilation.errors)}`);
  return runProgram(await sandbox(), compilation.program, options);
}
