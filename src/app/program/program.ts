import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { SourcePosition } from '../../dump/snapshot/index.ts';
import type { Expression } from './expression.ts';
import type { Operation } from './operations.ts';
import type { FileDescription } from '../data/files/data-file.ts';
import type { TraceDescription } from './trace.ts';

/** The global through which compiled code reaches the sandbox. */
export const runtimeName = '__linqLab';

/** What any language's compiled code finds on that global. Its runtime adds more. */
export interface SandboxCalls {
  /** Marks the snippet's first statement, so that loading it is not timed. */
  start(): void;
  /** Ties a function to its `FunctionFacts`. The first readers are those of its variables. */
  closure<F extends object>(index: number, readers: (() => unknown)[], fn: F): F;
}

export interface Program {
  /** The snippet as plain JavaScript, for people to read. */
  javascript: string;
  /** The same with its calls to the runtime: the module that the sandbox runs. */
  code: string;
  /** From `code` to the snippet as the user wrote it. */
  map: EncodedSourceMap;
  uses: Uses;
  /** Present if it was compiled for tracing. */
  trace?: TraceDescription;
  /** Its functions, if it has queries that must look into them: SQL or parallel ones. */
  functions?: FunctionFacts[];
  /** For SQL: what built-in functions mean, by their path from the global object. */
  builtIns?: Record<string, Operation>;
  /** Present if the snippet could start in several places. */
  entryPoints?: EntryPoints;
}

export interface EntryPoints {
  names: string[];
  chosen: string;
}

/** In the order of installing: a pack may build on those before it. */
export const packNames = ['xml', 'chart', 'files', 'sql', 'parallel', 'trace'] as const;

export type PackName = (typeof packNames)[number];

/** What a program needs, so that the page can load those things before the run. */
export interface Uses {
  packs: PackName[];
  /** The data files that it names, whether or not the user has them. */
  files: string[];
  /** Whether it reaches the data files in a way that could read any of them. */
  anyFile: boolean;
  /** The names that its JavaScript reads without declaring them, such as the data sets. */
  globals: string[];
  /** Every property that its JavaScript reads on anything. */
  members: string[];
  modules: string[];
  /** Whether it has a query to trace, from a compiler that knows. Otherwise `members` tells. */
  isTraceable?: boolean;
}

export const usesFile = (uses: Pick<Uses, 'files' | 'anyFile'>, name: string): boolean =>
  uses.anyFile || uses.files.includes(name);

export interface FunctionFacts {
  /** Where it stands in `Program.javascript`. */
  start: number;
  end: number;
  position?: SourcePosition;
  /** The name that JavaScript would have given it, had it not been wrapped. */
  name?: string;
  /** What it uses from outside itself; `this` too, in an arrow function. */
  variables: { name: string; isGlobal: boolean; isAssigned: boolean }[];
  /** Present if the snippet uses SQL. */
  expression?: Expression;
}

/** In `Program.code`, this stands right before the text of function number `index`. */
export const functionMarker = (index: number): string => `/*${runtimeName}:${index}*/`;

export interface CompileOptions {
  trace?: boolean;
  /** The user's data files. */
  files?: FileDescription[];
}

export interface CompileError {
  /** Set if it is not the user's mistake: valid code that we cannot run, or a fault of ours. */
  kind?: 'unsupported' | 'internal';
  /** The number by which the language's own compiler knows it, such as `CS1061`. */
  code?: string;
  message: string;
  position?: SourcePosition;
}

export type Compilation = { ok: true; program: Program } | { ok: false; errors: CompileError[] };

export interface TimedCompilation {
  compilation: Compilation;
  compileMs: number;
}
