import { optionalFunction } from '../core/checks.ts';
import { invalidOperation, noElements, typeName } from '../core/failures.ts';
import type { Fold } from '../core/fold.ts';

/** A running sum, of numbers or of bigints but never of both. */
interface Sum {
  numbers: number;
  bigints: bigint | undefined;
  /** How many values were added. Nulls are not. */
  count: number;
  hasNull: boolean;
}

function addTo(sum: Sum, value: unknown): void {
  if (typeof value === 'number' && sum.bigints === undefined) {
    sum.numbers += value;
    sum.count++;
  } else if (typeof value === 'bigint' && (sum.count === 0 || sum.bigints !== undefined)) {
    sum.bigints = (sum.bigints ?? 0n) + value;
    sum.count++;
  } else if (value == null) {
    sum.hasNull = true;
  } else {
    throw invalidOperation(
      `Unable to add a value of type ${typeName(value)}. Use only numbers, or only bigints.`,
      'Select a number: x => Number(x.price).',
    );
  }
}

function totalOf(sum: Sum): number | bigint {
  return sum.bigints ?? sum.numbers;
}

function addUp<R>(selector: unknown, result: (sum: Sum) => R): Fold<R> {
  const sum: Sum = { numbers: 0, bigints: undefined, count: 0, hasNull: false };
  return {
    selector: optionalFunction(selector, 'selector'),
    add: value => addTo(sum, value),
    result: () => result(sum),
  };
}

export function sum(selector: unknown): Fold<number | bigint> {
  return addUp(selector, totalOf);
}

export function average(selector: unknown): Fold<number | undefined> {
  return addUp(selector, sum => {
    if (sum.count > 0) return Number(totalOf(sum)) / sum.count;
    if (sum.hasNull) return undefined;
    throw noElements();
  });
}
