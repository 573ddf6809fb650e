import { isNumeric } from '../collections/comparison.ts';
import { counted, generate } from '../core/adapters.ts';
import { checkAtLeast, checkCount } from '../core/checks.ts';
import { badArgument, outOfRange } from '../core/failures.ts';
import { closeNothing, type Cursor, endOfSequence, type Source } from '../core/source.ts';
import { infiniteTrait } from '../core/traits.ts';
import { select } from './projection.ts';

export function range(start: number, count: number): Source {
  checkCount(start, 'start');
  checkAtLeast(count, 0, 'count');
  if (!Number.isSafeInteger(start) || count - 1 > Number.MAX_SAFE_INTEGER - start) {
    throw outOfRange(Number.isSafeInteger(start) ? 'count' : 'start', 'Use sequence with bigints.');
  }
  const open = (): Cursor => {
    let index = 0;
    return { next: () => (index < count ? start + index++ : endOfSequence), close: closeNothing };
  };
  return counted(open, () => count);
}

export function repeat(element: unknown, count: number): Source {
  const copies = select(range(0, count), () => element);
  return counted(copies.open, copies.count);
}

/** Bigints take the same path as numbers: the arithmetic is written alike for both. */
function checkNumber(value: unknown, name: string, start: unknown): number {
  if (!isNumeric(value) || typeof value !== typeof start) {
    throw badArgument(value, name, 'only numbers, or only bigints');
  }
  return value as number;
}

export function sequence(...args: unknown[]): Source {
  const [start, end, step] = ['start', 'endInclusive', 'step'].map((name, index) => {
    if (Number.isNaN(args[index])) throw outOfRange(name, 'Pass a number.');
    return checkNumber(args[index], name, args[0]);
  });
  const passes = (a: number, b: number): boolean => (step > 0 ? a > b : a < b);
  if (step ? passes(start, end) : start !== end) {
    throw outOfRange(step ? 'endInclusive' : 'step', 'The step never reaches the end.');
  }
  return generate(function* () {
    for (let value = start; ; value += step) {
      yield value;
      if (passes(value + step, end) || !passes(value + step, value)) return;
    }
  }, 0);
}

export function infiniteSequence(first: unknown, increment: unknown): Source {
  const start = checkNumber(first, 'start', first);
  const step = checkNumber(increment, 'step', first);
  return generate(function* () {
    for (let value = start; ; value += step) yield value;
  }, infiniteTrait);
}
