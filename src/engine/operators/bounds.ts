// take, skip, takeLast, skipLast and elementAt all keep the elements between two positions.
import { checkCount, isObject } from '../core/checks.ts';
import { badArgument } from '../core/failures.ts';
import { checkIndex, type IndexFromEnd, type IndexRange, isFromEnd } from '../position.ts';

type Index = number | IndexFromEnd;

/** The first position to keep, and the position after the last. */
export type Bounds = [start: Index, end: Index];

/** As in .NET, a negative count is the same as 0. */
function countOf(count: unknown): number {
  checkCount(count, 'count');
  return Math.max(0, count);
}

function boundOf(index: Index, name: string): Index {
  checkIndex(index, name);
  return isFromEnd(index) ? index : Math.max(0, index);
}

export function takeBounds(countOrRange: unknown): Bounds {
  if (!isObject(countOrRange)) return [0, countOf(countOrRange)];
  if (Object.keys(countOrRange).some(name => name !== 'start' && name !== 'end')) {
    const expected = 'a count, or a range such as { start: 2, end: fromEnd(1) }';
    throw badArgument(countOrRange, 'range', expected);
  }
  const { start = 0, end = Infinity } = countOrRange as IndexRange;
  return [boundOf(start, 'start'), boundOf(end, 'end')];
}

export function skipBounds(count: unknown): Bounds {
  return [countOf(count), Infinity];
}

export function takeLastBounds(count: unknown): Bounds {
  return [{ fromEnd: countOf(count) }, Infinity];
}

export function skipLastBounds(count: unknown): Bounds {
  return [0, { fromEnd: countOf(count) }];
}

/** The bounds that hold only the element at `index`, or nothing if there is no such element. */
export function elementBounds(index: Index): Bounds {
  checkIndex(index, 'index');
  return isFromEnd(index)
    ? [index, { fromEnd: index.fromEnd - 1 }]
    : [Math.max(0, index), index + 1];
}

/** Whether the bounds keep nothing of any sequence, so that it need not be opened. */
export function keepsNothing([start, end]: Bounds): boolean {
  if (!isFromEnd(start)) return !isFromEnd(end) && end <= start;
  if (isFromEnd(end)) return start.fromEnd <= end.fromEnd;
  return start.fromEnd === 0 || end === 0;
}
