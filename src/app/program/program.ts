import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { SourcePosition } from '../../dump/snapshot/index.ts';
import type { Expression } from './expression.ts';
import type { Operation } from './operations.ts';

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
  /** These return what a clause of a query yields, having looked at it. */
  clauses: { sortKey<T>(site: number, key: T): T; sequence<T>(value: T): T };
  /** Ties a function to its `FunctionFacts`. The first readers are those of its variables. */
  closure<F extends object>(index: number, readers: (() => unknown)[], fn: F): F;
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
  uses: Uses;
  /** Whether its operator calls report to the trace. */
  traced: boolean;
  /** Its functions, if it has queries that must look into them: SQL or parallel ones. */
  functions?: FunctionFacts[];
  /** For SQL: what built-in functions mean, by their path from the global object. */
  builtIns?: Record<string, Operation>;
}

/** What a snippet names, so that the page can load those things before the run. */
export interface Uses {
  /** The names that it reads without declaring them. */
  globals: string[];
  /** What it reads on those: `files.sales`, or `files.*` where that cannot be told. */
  paths: string[];
  /** Every property that it reads on anything. */
  members: string[];
  modules: string[];
}

/** Whether a snippet reads `global.member`, or uses `global` in a way that could. */
export function mayRead({ paths }: Uses, global: string, member: string): boolean {
  return paths.includes(`${global}.${member}`) || paths.includes(`${global}.*`);
}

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
  /** The members of `files` that are SQLite databases. */
  databaseFiles?: string[];
}

export interface CompileError {
  message: string;
  position?: SourcePosition;
}

export type Compilation = { ok: true; program: Program } | { ok: false; errors: CompileError[] };
