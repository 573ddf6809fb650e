import { andThen, type Callback, checkBuffer, type Fold, folds } from '../../../../engine/host.ts';
import type { Reduction } from '../protocol.ts';

/** What `sum` and `average` need of a chunk. */
export interface Subtotal {
  total: number | bigint;
  /** Of the values that are not null. */
  count: number;
}

export type PartialGroup = [key: unknown, items: unknown[]];

type PartialFold = Fold<unknown[]>;

/** Gives the fold's result as the one value of the chunk, or no value if no element reached it. */
function single(fold: Fold): PartialFold {
  let isEmpty = true;
  return {
    ...fold,
    add(value, element) {
      isEmpty = false;
      return fold.add(value, element);
    },
    result: () => (isEmpty ? [] : [fold.result()]),
  };
}

function subtotal(selector: Callback | undefined): Fold<Subtotal> {
  const sum = folds.sum(undefined);
  let count = 0;
  return {
    selector,
    add(value, element) {
      if (value != null) count++;
      sum.add(value, element);
    },
    result: () => ({ total: sum.result(), count }),
  };
}

function groups(reduction: Reduction & { kind: 'groups' }): Fold<PartialGroup[]> {
  const { keySelector: selector, elementSelector, groupsInWorker } = reduction;
  if (groupsInWorker) {
    const fold = folds.groups({ keySelector: selector, elementSelector });
    const result = (): PartialGroup[] => {
      const { keys, lists } = fold.result();
      return lists.map((items, id) => [keys[id], items]);
    };
    return { ...fold, result };
  }
  const singles: PartialGroup[] = [];
  const add: Fold['add'] = (key, element) => checkBuffer(singles.push([key, [element]]));
  return { selector, elementSelector, add, result: () => singles };
}

function aggregate(func: Callback, makeSeed: () => unknown): Fold {
  let total: unknown;
  let isSeeded = false;
  const keep = (next: unknown): void => void (total = next);
  return {
    add(item) {
      if (isSeeded) return andThen(func(total, item), keep);
      isSeeded = true;
      return andThen(makeSeed(), seed => andThen(func(seed, item), keep));
    },
    result: () => total,
  };
}

/** A fresh fold that turns one chunk into the values which its worker sends back. */
export function partialFold(reduction: Reduction, copySeed: () => unknown): PartialFold {
  switch (reduction.kind) {
    case 'elements':
      return folds.collect();
    case 'forAll':
      return { selector: reduction.action, add() {}, result: () => [] };
    case 'count':
      return single(folds.countMatches(reduction.predicate));
    case 'any':
      return single(folds.any(reduction.predicate));
    case 'all':
      return single(folds.all(reduction.predicate));
    case 'sum':
      return single(subtotal(reduction.selector));
    case 'extreme':
      return single(folds.extreme(reduction.direction, reduction.selector));
    case 'groups':
      return groups(reduction);
    case 'aggregate':
      return single(aggregate(reduction.func, reduction.seedFactory ?? copySeed));
  }
}
