import type { Groups } from '../collections/key-index.ts';
import { sourceOf } from '../core/adapters.ts';
import {
  type Callback,
  checkFunction,
  type Equality,
  selectorAndEquality,
} from '../core/checks.ts';
import { classes } from '../core/classes.ts';
import { defer, generate } from '../core/create-source.ts';
import { endOfSequence } from '../core/cursor.ts';
import { type Fold, run } from '../core/fold.ts';
import type { Source } from '../core/source.ts';
import { longerOf, mayEnd, type Traits } from '../core/traits.ts';
import { flatten } from './flattening.ts';
import { groups } from './grouping.ts';
import { select, toPair } from './projection.ts';

export type JoinKind = 'inner' | 'left' | 'right' | 'full' | 'group';

/** A join whose arguments are checked. `S` is the type of its sources, sync or async. */
export interface Join<S> {
  readonly kind: Exclude<JoinKind, 'right'>;
  readonly outer: S;
  readonly inner: S;
  readonly outerKey: Callback;
  readonly innerKey: Callback;
  readonly resultSelector: Callback;
  readonly equality: Equality;
}

const toGrouping: Callback = (key, matches) =>
  new classes.Grouping(key, matches as Iterable<unknown>);

/** A right join comes back as a left join with its sides swapped. */
export function joinArguments<S>(kind: JoinKind, outer: S, inner: S, args: unknown[]): Join<S> {
  const [first, second, ...rest] = args;
  const outerKey = checkFunction(first, 'outerKeySelector');
  const innerKey = checkFunction(second, 'innerKeySelector');
  const [given, equality] = selectorAndEquality(rest, 'resultSelector');
  const resultSelector = given ?? (kind === 'group' ? toGrouping : toPair);
  if (kind !== 'right') return { kind, outer, inner, outerKey, innerKey, resultSelector, equality };
  return {
    kind: 'left',
    outer: inner,
    inner: outer,
    outerKey: innerKey,
    innerKey: outerKey,
    resultSelector: (a, b, ...others) => resultSelector(b, a, ...others),
    equality,
  };
}

/** An inner join ends at once if its inner side is empty, even if the outer side is infinite. */
export function joinTraits({ kind, outer, inner }: Join<{ traits: Traits }>): Traits {
  return longerOf(kind === 'inner' ? mayEnd(outer.traits) : outer.traits, mayEnd(inner.traits));
}

/** Groups the inner side. Null keys match nothing, so only a full join has a use for them. */
export function innerGroups({ kind, innerKey, equality }: Join<unknown>): Fold<Groups> {
  return groups({ keySelector: innerKey, equality, dropsNullKeys: kind !== 'full' });
}

export function findMatches(lookup: Groups, key: unknown): unknown[] | undefined {
  const id = key == null ? undefined : lookup.find(key);
  return id === undefined ? undefined : lookup.lists[id];
}

/** What the result selector of a `groupJoin` gets. */
export function matchesAsSequence(lookup: Groups, key: unknown): Iterable<unknown> {
  return new classes.Enumerable(findMatches(lookup, key) ?? []);
}

/** What an outer element is paired with if it matches nothing. */
export function partnersOfUnmatched({ kind }: Join<unknown>): readonly unknown[] {
  return kind === 'inner' ? [] : [undefined];
}

/** For one pass of an inner or left join. As in .NET, the first outer element reads the inner side. */
function createMatcher(join: Join<Source>): Callback {
  const { kind, inner, outerKey } = join;
  const fallback = partnersOfUnmatched(join);
  let lookup: Groups | undefined;
  return item => {
    lookup ??= run(inner, innerGroups(join));
    if (lookup.lists.length === 0 && kind === 'inner') return endOfSequence;
    return findMatches(lookup, outerKey(item)) ?? fallback;
  };
}

function groupJoin(join: Join<Source>): Source {
  const { outer, inner, outerKey, resultSelector } = join;
  let lookup: Groups | undefined;
  return select(outer, (item: unknown) => {
    lookup ??= run(inner, innerGroups(join));
    return resultSelector(item, matchesAsSequence(lookup, outerKey(item)));
  });
}

function* fullJoin(join: Join<Source>): Generator<unknown> {
  const { outer, inner, outerKey, resultSelector } = join;
  const lookup = run(inner, innerGroups(join));
  const unmatched = new Set(lookup.lists);
  for (const item of outer) {
    const matches = findMatches(lookup, outerKey(item));
    if (matches) unmatched.delete(matches);
    for (const match of matches ?? partnersOfUnmatched(join)) yield resultSelector(item, match);
  }
  for (const item of [...unmatched].flat()) yield resultSelector(undefined, item);
}

export function join(kind: JoinKind, source: Source, other: unknown, args: unknown[]): Source {
  const join = joinArguments(kind, source, sourceOf(other, 'inner'), args);
  const traits = joinTraits(join);
  switch (join.kind) {
    case 'inner':
    case 'left':
      return flatten(join.outer, () => createMatcher(join), join.resultSelector, traits);
    case 'group':
      return defer(() => groupJoin(join), traits);
    case 'full':
      return generate(() => fullJoin(join), traits);
  }
}
