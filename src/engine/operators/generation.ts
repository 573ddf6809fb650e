import { isNumeric } from '../collections/comparison.ts';
import { checkAtLeast, checkCount } from '../core/checks.ts';
import { counted, generate } from '../core/create-source.ts';
import { closeNothing, type Cursor, endOfSequence } from '../core/cursor.ts';
import { badArgument, outOfRange } from '../core/failures.ts';
import type { Source } from '../core/source.ts';
import { infinite, noTraits } from '../core/traits.ts';

export function range(start: number, count: number): Source {
  checkCount(start, 'start');
  checkAtLeast(count, 0, 'count');
  const hint = 'Use sequence with bigints.';
  if (!Number.isSafeInteger(start)) throw outOfRange('start', hint);
  if (count - 1 > Number.MAX_SAFE_INTEGER - start) throw outOfRange('count', hint);
  const open = (): Cursor => {
    let index = 0;
    return { next: () => (index < count ? start + index++ : endOfSequence), close: closeNothing };
  };
  return counted(open, () => count);
}

export function repeat(element: unknown, count: number): Source {
  checkAtLeast(count, 0, 'count');
  const open = (): Cursor => {
    let index = 0;
    return { next: () => (index++ < count ? element : endOfSequence), close: closeNothing };
  };
  return counted(open, () => count);
}

/** Checks that a value has the same type as `start`. A bigint is typed as a number from here on. */
function checkNumeric(value: unknown, name: string, start: unknown): number {
  if (!isNumeric(value) || typeof value !== typeof start) {
    throw badArgument(value, name, 'only numbers, or only bigints');
  }
  return value as number;
}

export function sequence(first: unknown, last: unknown, increment: unknown): Source {
  const check = (value: unknown, name: string): number => {
    if (Number.isNaN(value)) throw outOfRange(name, 'Pass a number.');
    return checkNumeric(value, name, first);
  };
  const start = check(first, 'start');
  const end = check(last, 'endInclusive');
  const step = check(increment, 'step');
  const isBeyond = (a: number, b: number): boolean => (step > 0 ? a > b : a < b);

  const hint = 'The step never reaches the end.';
  if (Number(step) === 0 && start !== end) throw outOfRange('step', hint);
  if (isBeyond(start, end)) throw outOfRange('endInclusive', hint);
  return generate(function* () {
    for (let value = start; ; value += step) {
      yield value;
      const next = value + step;
      // A step that is 0, or too small to change a large float, would repeat the value for ever.
      if (isBeyond(next, end) || !isBeyond(next, value)) return;
    }
  }, noTraits);
}

export function infiniteSequence(first: unknown, increment: unknown): Source {
  const start = checkNumeric(first, 'start', first);
  const step = checkNumeric(increment, 'step', first);
  return generate(function* () {
    for (let value = start; ; value += step) yield value;
  }, infinite);
}
