import { equals } from '../collections/equality.ts';
import { type Callback, checkEquality, checkFunction, optionalFunction } from '../core/checks.ts';
import { invalidOperation, noElements, outOfRange } from '../core/failures.ts';
import { type Fold, run } from '../core/fold.ts';
import { arrayOf, ArraySource } from '../core/array-source.ts';
import { endOfSequence, type Source } from '../core/source.ts';
import { checkIndex, type IndexFromEnd, isFromEnd, offsetOf } from '../position.ts';
import { range } from './generation.ts';
import { between, type Bounds, slice } from './partitioning.ts';
import { select } from './projection.ts';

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

export function orDefault([first, second]: unknown[]): Search {
  return typeof first === 'function' || second !== undefined
    ? { predicate: checkFunction(first, 'predicate'), otherwise: () => second }
    : { otherwise: () => first };
}

/** Gives the last element that it was offered; `isEnough` may end the search or fail it. */
function find(
  { predicate, otherwise }: Search,
  streams: boolean,
  isEnough: (isSecond: boolean) => boolean,
): Fold {
  let found: unknown = endOfSequence;
  return {
    predicate,
    streams,
    add(item) {
      const isSecond = found !== endOfSequence;
      found = item;
      return isEnough(isSecond);
    },
    result: () => (found === endOfSequence ? otherwise() : found),
  };
}

export const firstOf = (search: Search): Fold => find(search, true, () => true);
export const lastOf = (search: Search): Fold => find(search, false, () => false);

export function singleOf(search: Search): Fold {
  return find(search, true, isSecond => {
    if (!isSecond) return false;
    throw invalidOperation(
      `Sequence contains more than one ${search.predicate ? 'matching ' : ''}element`,
      'If finding more than one is normal here, use first or firstOrDefault.',
    );
  });
}

export function first(source: Source, search: Search): unknown {
  const isSort = source.plan?.kind === 'sorted' && !search.predicate;
  return run(isSort ? slice(source, 0, 1) : source, firstOf(search));
}

export function last(source: Source, search: Search): unknown {
  const { plan } = source;
  const items = plan?.kind === 'sorted' && !search.predicate ? plan.last() : arrayOf(source);
  if (!items) return run(source, lastOf(search));
  // Like .NET, searches a list from its end.
  const backwards = select(range(1, items.length), (offset: number) => items.at(-offset));
  return run(backwards, firstOf(search));
}

/** The bounds that hold only the element at `index`, or nothing. */
export function elementBounds(index: number | IndexFromEnd): Bounds {
  checkIndex(index, 'index');
  return isFromEnd(index)
    ? [index, { fromEnd: index.fromEnd - 1 }]
    : [Math.max(0, index), index + 1];
}

export const orOutOfRange: Search = {
  otherwise() {
    throw outOfRange(
      'index',
      'The first element is at 0. If finding nothing is normal here, use elementAtOrDefault.',
    );
  },
};

export function elementAt(source: Source, index: number | IndexFromEnd, search: Search): unknown {
  const bounds = elementBounds(index);
  const items = arrayOf(source);
  const part = items?.slice(...bounds.map(bound => offsetOf(bound, items.length)));
  return first(part ? new ArraySource(part) : between(source, bounds), search);
}

/** Stops at the first value that passes `test` and gives `answer`; if none does, the opposite. */
function exists(selector: Callback | undefined, test: Callback, answer: boolean): Fold<boolean> {
  let isFound = false;
  return {
    selector,
    streams: true,
    add: value => (isFound = Boolean(test(value))),
    result: () => isFound === answer,
  };
}

export function any(callback: unknown): Fold<boolean> {
  const predicate = optionalFunction(callback, 'predicate');
  return exists(predicate, passes => !predicate || passes, true);
}

export function all(predicate: unknown): Fold<boolean> {
  return exists(checkFunction(predicate, 'predicate'), passes => !passes, false);
}

export function contains(value: unknown, comparer: unknown): Fold<boolean> {
  const equality = checkEquality(comparer) ?? { equals };
  return exists(undefined, item => equality.equals(item, value), true);
}
