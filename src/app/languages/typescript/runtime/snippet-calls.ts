/** What compiled TypeScript may call, beside the sandbox's own `SandboxCalls`. */
export interface SnippetCalls {
  /** Something with a `dump` method that dumps `value`, which may be null. */
  dumpable(value: unknown): unknown;
  /** Scratch space for the receiver of an optional chain. */
  held?: unknown;
  /** Dumps the value of the last expression or of `main`. */
  result(value: unknown): Promise<void>;
  /** The same elements, with an error once they pass the buffer limit. */
  bounded(source: unknown): unknown;
  /** These return what a clause of a query yields, after checking it. */
  clauses: { sortKey<T>(site: number, key: T): T; sequence<T>(value: T): T };
  /** Returns a value that is about to be thrown, after noting the place. */
  thrown<T>(value: T): T;
  /** The exports of a module, which must include `names`. */
  module(specifier: string, names: string[]): object;
  importModule(specifier: string): Promise<object>;
}
