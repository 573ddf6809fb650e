// A probe stands between two operators, and reports each element that passes. It keeps the count,
// traits and plan of its source, so that the user's callbacks are called exactly as without it.
import {
  type Count,
  type Cursor,
  endOfSequence,
  type Plan,
  slice as sliceSource,
  Source,
  toArray,
} from '../../../../engine/host.ts';

export type SortedPlan = Extract<Plan, { kind: 'sorted' }>;

/** Is told what one stage does. */
export interface Listener {
  asked(): void;
  gave(value: unknown, index?: number): void;
  ended(): void;
  threw(error: unknown): void;
  closed?(): void;
}

function reporting<T>(work: () => T, listener: Listener): T {
  try {
    return work();
  } catch (error) {
    listener.threw(error);
    throw error;
  }
}

function openProbed(source: Source, listener: Listener): Cursor {
  let input: Cursor;
  try {
    input = reporting(() => source.open(), listener);
  } catch (error) {
    listener.closed?.();
    throw error;
  }
  return {
    next() {
      listener.asked();
      const item = reporting(input.next, listener);
      if (item === endOfSequence) listener.ended();
      else listener.gave(item);
      return item;
    },
    close() {
      try {
        input.close();
      } finally {
        listener.closed?.();
      }
    },
  };
}

export function probe(source: Source, listener: Listener): Source {
  const { traits, plan } = source;
  const count: Count = () => source.count();
  const open = (): Cursor => openProbed(source, listener);
  // A fused loop or a flattened concatenation makes the same calls as cursors, so its plan is dropped.
  if (plan?.kind !== 'sorted') {
    return new Source(open, traits, count, plan?.kind === 'counted' ? plan : undefined);
  }
  const readAll = (): unknown[] => toArray(new Source(open, traits));
  return new Source(open, traits, count, {
    kind: 'sorted',
    slice: (start, end) => sliceOfSort(probe(plan.slice(0, end), listener), start, end),
    toArray: readAll,
    last: slicesOfSorts.has(source) ? readAll : () => readLast(plan.last, listener),
  });
}

/** The engine finds the last element of a sort without ordering the others. */
function readLast(read: () => unknown[], listener: Listener): unknown[] {
  try {
    listener.asked();
    const items = reporting(read, listener);
    if (items.length > 0) listener.gave(items.at(-1), -1);
    return items;
  } finally {
    listener.closed?.();
  }
}

const slicesOfSorts = new WeakSet<Source>();

/**
 * The engine merges `skip` and `take` into the sort before them, so they would seem to do nothing.
 * This passes only the end on to the sort, which decides how much work it does. The elements before
 * `start` come out of the sort and are skipped one by one.
 */
function sliceOfSort(sort: Source, start: number, end: number): Source {
  if (start === 0 && end === Infinity) return sort;
  const plan = sort.plan as SortedPlan;
  const withoutPlan = new Source(sort.open, sort.traits, sort.count);
  const part = sliceSource(withoutPlan, start, end);
  const readAll = (): unknown[] => toArray(part);
  const slice = new Source(
    () => part.open(),
    part.traits,
    () => part.count(),
    {
      kind: 'sorted',
      slice(from, to) {
        const [newStart, newEnd] = [from, to].map(offset => Math.min(start + offset, end));
        return sliceOfSort(plan.slice(0, newEnd), newStart, newEnd);
      },
      toArray: readAll,
      last: readAll,
    },
  );
  slicesOfSorts.add(slice);
  return slice;
}
