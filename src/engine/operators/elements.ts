import { arrayOf } from '../core/array-source.ts';
import { type Callback, checkFunction, optionalFunction } from '../core/checks.ts';
import { invalidOperation, noElements, outOfRange } from '../core/failures.ts';
import { type Fold, run } from '../core/fold.ts';
import type { Source } from '../core/source.ts';
import { checkIndex, type IndexFromEnd, isFromEnd } from '../position.ts';
import { elementBounds } from './bounds.ts';
import { between, slice } from './partitioning.ts';

/** Which elements an operator looks for, and what it does if there is none. */
export interface Search {
  readonly predicate?: Callback;
  readonly otherwise: () => unknown;
}

export function orThrow(operator: string, callback: unknown): Search {
  const predicate = optionalFunction(callback, 'predicate');
  return {
    predicate,
    otherwise() {
      const hint = `If finding nothing is normal here, use ${operator}OrDefault.`;
      throw predicate
        ? invalidOperation('Sequence contains no matching element', hint)
        : noElements(hint);
    },
  };
}

/** Reads `(defaultValue?)` or `(predicate, defaultValue?)`. */
export function orDefault([first, second]: unknown[]): Search {
  return typeof first === 'function' || second !== undefined
    ? { predicate: checkFunction(first, 'predicate'), otherwise: () => second }
    : { otherwise: () => first };
}

export const orOutOfRange: Search = {
  otherwise() {
    throw outOfRange(
      'index',
      'The first element is at 0. If finding nothing is normal here, use elementAtOrDefault.',
    );
  },
};

export function firstOf({ predicate, otherwise }: Search): Fold {
  let found: { item: unknown } | undefined;
  return {
    acceptsInfinite: true,
    predicate,
    add(item) {
      found = { item };
      return true;
    },
    result: () => (found ? found.item : otherwise()),
  };
}

export function lastOf({ predicate, otherwise }: Search): Fold {
  let isFound = false;
  let latest: unknown;
  return {
    predicate,
    add(item) {
      isFound = true;
      latest = item;
    },
    result: () => (isFound ? latest : otherwise()),
  };
}

export function singleOf({ predicate, otherwise }: Search): Fold {
  let found: { item: unknown } | undefined;
  return {
    acceptsInfinite: true,
    predicate,
    add(item) {
      if (found) {
        throw invalidOperation(
          `Sequence contains more than one ${predicate ? 'matching element' : 'element'}`,
          'If finding more than one is normal here, use first or firstOrDefault.',
        );
      }
      found = { item };
    },
    result: () => (found ? found.item : otherwise()),
  };
}

export function first(source: Source, search: Search): unknown {
  // A sort that is asked for one element need not order the others.
  const isSorted = source.plan?.kind === 'sorted' && !search.predicate;
  return run(isSorted ? slice(source, 0, 1) : source, firstOf(search));
}

export function last(source: Source, search: Search): unknown {
  const { plan } = source;
  const { predicate, otherwise } = search;
  const items = plan?.kind === 'sorted' && !predicate ? plan.last() : arrayOf(source);
  if (!items) return run(source, lastOf(search));
  // Like .NET, searches a list from its end.
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index];
    if (!predicate || predicate(item)) return item;
  }
  return otherwise();
}

export function elementAt(source: Source, index: number | IndexFromEnd, search: Search): unknown {
  const items = arrayOf(source);
  if (!items) return first(between(source, elementBounds(index)), search);
  checkIndex(index, 'index');
  const position = isFromEnd(index) ? items.length - index.fromEnd : index;
  return position >= 0 && position < items.length ? items[position] : search.otherwise();
}
