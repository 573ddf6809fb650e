import { defaultEquality } from '../collections/equality.ts';
import { fromArray, generate } from '../core/adapters.ts';
import { type Callback, checkEquality, checkFunction, optionalFunction } from '../core/checks.ts';
import { invalidOperation, noElements, withHint } from '../core/failures.ts';
import { type Fold, run } from '../core/fold.ts';
import { arrayOf, END, type Source } from '../core/source.ts';
import { ArgumentOutOfRangeError } from '../errors.ts';
import { checkIndex, type IndexFromEnd, isFromEnd } from '../position.ts';
import { between, type Bounds, slice } from './partitioning.ts';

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
  let found: unknown = END;
  return {
    predicate,
    streams,
    add(item) {
      const isSecond = found !== END;
      found = item;
      return isEnough(isSecond);
    },
    result: () => (found === END ? otherwise() : found),
  };
}

export const firstOf = (search: Search): Fold => find(search, true, () => true);
export const lastOf = (search: Search): Fold => find(search, false, () => false);

export function singleOf(search: Search): Fold {
  return find(search, true, isSecond => {
    if (!isSecond) return false;
    throw invalidOperation(
      `Sequence contains more than one ${search.predicate ? 'matching ' : ''}element`,
      'single and singleOrDefault insist on one at most. If several are fine, use first.',
    );
  });
}

export function first(source: Source, search: Search): unknown {
  const isSort = source.plan?.kind === 'sorted' && !search.predicate;
  return run(isSort ? slice(source, 0, 1) : source, firstOf(search));
}

export function last(source: Source, search: Search): unknown {
  const items = arrayOf(source);
  // Like .NET, searches a list from its end.
  if (items) return run(backwards(items), firstOf(search));
  const { plan } = source;
  return run(plan?.kind === 'sorted' && !search.predicate ? plan.last() : source, lastOf(search));
}

function backwards(items: readonly unknown[]): Source {
  return generate(function* () {
    for (let index = items.length - 1; index >= 0; index--) yield items[index];
  }, 0);
}

/** The bounds that hold only the element at `index`, or nothing. */
export function elementBounds(index: number | IndexFromEnd): Bounds {
  checkIndex(index, 'index');
  return isFromEnd(index) ? [index, Infinity] : [Math.max(0, index), index + 1];
}

/** Picks the element at `index` out of its bounds, which hold too few if it is out of range. */
export function elementOf(index: number | IndexFromEnd, isRequired: boolean): Fold {
  let missing = isFromEnd(index) ? index.fromEnd : 1;
  let found: unknown = END;
  return {
    add(item) {
      if (found === END) found = item;
      missing--;
    },
    result() {
      if (found !== END && missing === 0) return found;
      if (!isRequired) return undefined;
      throw withHint(
        new ArgumentOutOfRangeError(
          'index',
          'Index was out of range. Must be non-negative and less than the size of the collection.',
        ),
        'The first element is at 0, the last at fromEnd(1). elementAtOrDefault does not throw.',
      );
    },
  };
}

export function elementAt(
  source: Source,
  index: number | IndexFromEnd,
  isRequired: boolean,
): unknown {
  const bounds = elementBounds(index);
  const items = arrayOf(source);
  if (!items) return run(between(source, bounds), elementOf(index, isRequired));
  const offset = isFromEnd(index) ? items.length - index.fromEnd : index;
  return run(
    fromArray(offset < 0 ? [] : items.slice(offset, offset + 1)),
    elementOf(0, isRequired),
  );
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
  const equality = checkEquality(comparer) ?? defaultEquality;
  return exists(undefined, item => equality.equals(item, value), true);
}
