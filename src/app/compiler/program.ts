import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { SourcePosition } from '../../dump/snapshot/index.ts';

/** The global through which compiled code reaches the sandbox. */
export const runtimeName = '__linqLab';

/** What compiled code may call on that global. */
export interface Runtime {
  /** Marks the snippet's first statement, so that loading it is not timed. */
  start(): void;
  /** Something with a `dump` method that dumps `value`, which may be null. */
  dumpable(value: unknown): unknown;
  /** Scratch space for the receiver of an optional chain. */
  held?: unknown;
  /** Dumps the value of the last expression or of `main`. */
  result(value: unknown): Promise<void>;
  /** The same elements, with an error once they pass the buffer limit. */
  bounded(source: unknown): unknown;
  /** The exports of a module, which must include `names`. */
  module(specifier: string, names: string[]): object;
  importModule(specifier: string): Promise<object>;
}

export interface Program {
  /** The snippet as plain JavaScript, for people to read. */
  javascript: string;
  /** The same with its calls to the `Runtime`: the module that the sandbox runs. */
  code: string;
  /** From `code` to the snippet as the user wrote it. */
  map: EncodedSourceMap;
  /** The names that the snippet reads without declaring them. */
  globals: string[];
}

export interface CompileError {
  message: string;
  position?: SourcePosition;
}

export type Compilation = { ok: true; program: Program } | { ok: false; errors: CompileError[] };
