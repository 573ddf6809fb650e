import { comparisonOf } from '../collections/comparison.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { type Callback, checkFunction, isObject, optionalFunction } from '../core/checks.ts';
import { collectionModified, invalidOperation, noElements, typeName } from '../core/failures.ts';
import { type Fold, run } from '../core/fold.ts';
import { arrayOf, ArraySource } from '../core/array-source.ts';
import { longArrayLength } from '../core/scan-loop.ts';
import { endOfSequence, type Source } from '../core/source.ts';

export function countMatches(predicate: unknown): Fold<number> {
  let count = 0;
  return {
    predicate: optionalFunction(predicate, 'predicate'),
    add: () => void count++,
    result: () => count,
  };
}

export function count(source: Source, predicate: unknown): number {
  const isStored = predicate === undefined && (source.plan?.kind === 'counted' || arrayOf(source));
  return (isStored ? source.count() : undefined) ?? run(source, countMatches(predicate));
}

/** An object, because its number is updated in place, where a captured variable's is reallocated. */
interface Sum {
  numbers: number;
  bigints: bigint | undefined;
  count: number;
  hasNull: boolean;
}

const emptySum = (): Sum => ({ numbers: 0, bigints: undefined, count: 0, hasNull: false });

const totalOf = (sum: Sum): number | bigint => sum.bigints ?? sum.numbers;

/** Short, so that it is inlined. */
function addTo(sum: Sum, value: unknown): void {
  if (typeof value !== 'number' || sum.bigints !== undefined) return addOther(sum, value);
  sum.numbers += value;
  sum.count++;
}

function addOther(sum: Sum, value: unknown): void {
  if (value == null) {
    sum.hasNull = true;
  } else if (typeof value === 'bigint' && (sum.count === 0 || sum.bigints !== undefined)) {
    sum.bigints = (sum.bigints ?? 0n) + value;
    sum.count++;
  } else {
    throw invalidOperation(
      `Unable to add a value of type ${typeName(value)}. Use only numbers, or only bigints.`,
      'Select a number: x => Number(x.price).',
    );
  }
}

function addUp<R>(selector: unknown, result: (sum: Sum) => R): Fold<R> {
  const sum = emptySum();
  return {
    selector: optionalFunction(selector, 'selector'),
    add: value => addTo(sum, value),
    result: () => result(sum),
  };
}

export function sum(selector: unknown): Fold<number | bigint> {
  return addUp(selector, totalOf);
}

/** Over a few elements, making a fold and calling it would take a quarter of the query's time. */
export function sumOf(source: Source, callback: unknown): number | bigint {
  if (
    !(source instanceof ArraySource) ||
    callback !== undefined ||
    source.items.length >= longArrayLength
  )
    return run(source, sum(callback));
  const total = emptySum();
  const { items, where, select } = source;
  const { length } = items;
  for (let index = 0, kept = 0; index < length; index++) {
    let item = items[index];
    if (!where || where(item, index)) {
      if (select) item = select(item, kept++);
      addTo(total, item);
    }
    if (items.length !== length) throw collectionModified();
  }
  return totalOf(total);
}

export function average(selector: unknown): Fold<number | undefined> {
  return addUp(selector, sum => {
    if (sum.count > 0) return Number(totalOf(sum)) / sum.count;
    if (sum.hasNull) return undefined;
    throw noElements();
  });
}

/** -1 looks for the least value, 1 for the greatest. */
type Direction = -1 | 1;

/** Keeps the elements with the best key: the first, or all. A null key loses to any other. */
function best<R>(
  direction: Direction,
  selector: Callback | undefined,
  comparer: unknown,
  keepsTies: boolean,
  result: (winners: unknown[], key: unknown) => R,
): Fold<R> {
  const compare = comparisonOf(comparer);
  let winners: unknown[] = [];
  let bestKey: unknown;
  return {
    selector,
    add(key, element) {
      const lead =
        key == null || bestKey == null
          ? Number(key != null) - Number(bestKey != null)
          : direction * compare(key, bestKey);
      if (lead > 0 || winners.length === 0) {
        winners = [element];
        bestKey = key ?? undefined;
      } else if (lead === 0 && keepsTies) checkBuffer(winners.push(element));
    },
    result: () => result(winners, bestKey),
  };
}

export function extreme(direction: Direction, first?: unknown, second?: unknown): Fold {
  const isComparer = isObject(first);
  const selector = isComparer ? undefined : optionalFunction(first, 'selector');
  return best(direction, selector, isComparer ? first : second, false, (winners, key) => {
    if (winners.length === 0) throw noElements();
    return key;
  });
}

export function extremeBy(direction: Direction, key?: unknown, comparer?: unknown): Fold {
  return best(direction, checkFunction(key, 'keySelector'), comparer, false, ([first]) => first);
}

export function extremesBy(direction: Direction, key?: unknown, comparer?: unknown): Fold {
  return best(direction, checkFunction(key, 'keySelector'), comparer, true, winners => winners);
}

/** The seed is `endOfSequence` if none was given. */
export function aggregateArguments([first, second, third]: unknown[]): [
  seed: unknown,
  func: Callback,
  resultSelector?: Callback,
] {
  return second === undefined && typeof first === 'function'
    ? [endOfSequence, first as Callback]
    : [first, checkFunction(second, 'func'), optionalFunction(third, 'resultSelector')];
}

export function checkAggregated(total: unknown): unknown {
  if (total === endOfSequence) throw noElements('Pass a seed.');
  return total;
}

export function aggregate(args: unknown[]): Fold {
  const [seed, func, resultSelector] = aggregateArguments(args);
  let total = seed;
  return {
    add: item => void (total = total === endOfSequence ? item : func(total, item)),
    result: () => (resultSelector ? resultSelector(total) : checkAggregated(total)),
  };
}
