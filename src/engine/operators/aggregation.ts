import { arrayOf } from '../core/array-source.ts';
import { type Callback, checkFunction, optionalFunction } from '../core/checks.ts';
import { noElements } from '../core/failures.ts';
import { type Fold, run } from '../core/fold.ts';
import type { Source } from '../core/source.ts';

export function countMatches(predicate: unknown): Fold<number> {
  let count = 0;
  return {
    predicate: optionalFunction(predicate, 'predicate'),
    add() {
      count++;
    },
    result: () => count,
  };
}

export function count(source: Source, predicate: unknown): number {
  // Other sources may know their count too, but .NET runs their selectors, so they are read.
  const isCollection = source.plan?.kind === 'counted' || arrayOf(source) !== undefined;
  const known = isCollection && predicate === undefined ? source.count() : undefined;
  return known ?? run(source, countMatches(predicate));
}

interface AggregateArguments {
  readonly hasSeed: boolean;
  readonly seed?: unknown;
  readonly func: Callback;
  readonly resultSelector?: Callback;
}

/** Reads `(func)` or `(seed, func, resultSelector?)`. */
export function aggregateArguments([first, second, third]: unknown[]): AggregateArguments {
  if (second === undefined && typeof first === 'function') {
    return { hasSeed: false, func: first as Callback };
  }
  return {
    hasSeed: true,
    seed: first,
    func: checkFunction(second, 'func'),
    resultSelector: optionalFunction(third, 'resultSelector'),
  };
}

export function nothingToAggregate(): Error {
  return noElements('Pass a seed.');
}

export function aggregate(args: unknown[]): Fold {
  const { hasSeed, seed, func, resultSelector } = aggregateArguments(args);
  let total = seed;
  let hasTotal = hasSeed;
  return {
    add(item) {
      total = hasTotal ? func(total, item) : item;
      hasTotal = true;
    },
    result() {
      if (!hasTotal) throw nothingToAggregate();
      return resultSelector ? resultSelector(total) : total;
    },
  };
}
