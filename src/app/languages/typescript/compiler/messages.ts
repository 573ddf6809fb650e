import type { Compilation, CompileOptions } from '../../../program/program.ts';

export interface CompilerRequest {
  id: number;
  source: string;
  options: CompileOptions;
}

export interface TimedCompilation {
  compilation: Compilation;
  compileMs: number;
}

export type CompilerMessage =
  | { type: 'progress'; fraction: number }
  | { type: 'ready' }
  | { type: 'failed' }
  | ({ type: 'compiled'; id: number } & TimedCompilation);
