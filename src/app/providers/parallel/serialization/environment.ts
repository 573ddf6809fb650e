import type { IdentityTable } from './identity-table.ts';

/** What copying needs to know about the place where a snippet, or a worker for it, runs. */
export interface Environment {
  /** What every worker has of its own, such as `Math.sqrt`, listed in the same order in each. */
  readonly builtIns: IdentityTable;
  /** Whether every worker has its own global of this name. Any other global is copied. */
  isBuiltIn(name: string): boolean;
  /** Whether this global only groups unrelated values by name, as `files` does. */
  isNamespace(name: string): boolean;
  /** Evaluates `before + text + after`, with `text` where function `index` stands in the snippet. */
  evaluate(index: number, before: string, text: string, after: string): unknown;
  /** The stack frame of an offset in the text of function `index`. */
  frameAt(index: number, offset: number): string;
}
