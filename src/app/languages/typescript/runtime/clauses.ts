import type { Locate } from '../../../sandbox/worker/locate.ts';
import type { SnippetCalls } from './snippet-calls.ts';

type Clauses = SnippetCalls['clauses'];

/** The type of the first key of a sort, and for arrays that of each of their elements. */
interface SeenKeys {
  type?: string;
  elements?: SeenKeys[];
}

const unsortableTypes = new Set(['object', 'function', 'symbol']);

function typeOfKey(key: NonNullable<unknown>): string {
  if (typeof key !== 'object') return typeof key === 'bigint' ? 'number' : typeof key;
  if (Array.isArray(key)) return 'array';
  if (key instanceof Date) return 'date';
  return 'compareTo' in key ? 'comparable' : 'object';
}

/** Whether the engine can compare this key with those before it. */
function isComparable(key: unknown, seen: SeenKeys): boolean {
  if (key == null) return true;
  const type = typeOfKey(key);
  if (type !== (seen.type ??= type) || unsortableTypes.has(type)) return false;
  if (!Array.isArray(key)) return true;
  const elements = (seen.elements ??= []);
  return key.every((element, index) => isComparable(element, (elements[index] ??= {})));
}

/**
 * An operator may reject a value only after the clause that made it has returned, so the error's
 * stack has no frame there. This keeps a stack from the clause whenever its value may be rejected.
 */
export class ClauseChecker implements Clauses {
  readonly #sortKeys: (SeenKeys & { stack?: Error })[] = [];
  #unsortableKeyStack: Error | undefined;
  #nonSequenceStack: Error | undefined;

  sortKey<T>(site: number, key: T): T {
    const seen = (this.#sortKeys[site] ??= {});
    if (!isComparable(key, seen)) this.#unsortableKeyStack = seen.stack ??= new Error();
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
