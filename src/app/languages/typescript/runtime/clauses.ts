import type { Locate } from '../../../sandbox/worker/locate.ts';
import type { SnippetCalls } from './snippet-calls.ts';

type Clauses = SnippetCalls['clauses'];

/**
 * An operator may reject a value only after the clause that made it has returned, so the error's
 * stack has no frame there. This keeps a stack from the clause whenever its value may be rejected.
 */
export class ClauseChecker implements Clauses {
  readonly #sortKeys: { type: string; stack?: Error }[] = [];
  #unsortableKeyStack: Error | undefined;
  #nonSequenceStack: Error | undefined;

  sortKey<T>(site: number, key: T): T {
    if (key == null) return key;
    const type = key instanceof Date ? 'date' : typeof key;
    const first = (this.#sortKeys[site] ??= { type });
    if (type === 'object' || type !== first.type)
      this.#unsortableKeyStack = first.stack ??= new Error();
    return key;
  }

  sequence<T>(value: T): T {
    const boxed: object = Object(value);
    const isSequence = Symbol.iterator in boxed || Symbol.asyncIterator in boxed || 'then' in boxed;
    if (!isSequence) this.#nonSequenceStack = new Error();
    return value;
  }

  /** Puts the clause at fault before an error's own frames. */
  withClauseFirst(locate: Locate): Locate {
    return error => [...locate(this.#clauseStackOf(error)).slice(0, 1), ...locate(error)];
  }

  #clauseStackOf(error: unknown): Error | undefined {
    const message = error instanceof Error ? String(error.message) : '';
    if (message.startsWith('Failed to compare')) return this.#unsortableKeyStack;
    return message.includes("'selector result'") ? this.#nonSequenceStack : undefined;
  }
}
