import { defer, generate, sourceOf } from '../core/adapters.ts';
import {
  type Callback,
  checkFunction,
  type Equality,
  selectorAndEquality,
} from '../core/checks.ts';
import { classes } from '../core/classes.ts';
import { type Fold, run } from '../core/fold.ts';
import { endOfSequence, type Source } from '../core/source.ts';
import { mayEnd, type Traits } from '../core/traits.ts';
import { selectMany } from './flattening.ts';
import { type Groups, groups } from './grouping.ts';
import { select, tuple } from './projection.ts';

/** The arguments that all joins take after the inner sequence. */
export interface Join {
  readonly outerKey: Callback;
  readonly innerKey: Callback;
  readonly result: Callback;
  readonly equality: Equality;
}

export type JoinKind = 'inner' | 'left' | 'right' | 'full' | 'group';

const asGrouping: Callback = (key, matches) =>
  new classes.Grouping(key, matches as Iterable<unknown>);

/** Checks a join's arguments. A right join comes back as a left join, seen from the other side. */
export function joinArguments<S>(
  kind: JoinKind,
  outer: S,
  inner: S,
  [first, second, ...rest]: unknown[],
): [outer: S, inner: S, join: Join] {
  const outerKey = checkFunction(first, 'outerKeySelector');
  const innerKey = checkFunction(second, 'innerKeySelector');
  const [result = kind === 'group' ? asGrouping : tuple, equality] = selectorAndEquality(
    rest,
    'resultSelector',
  );
  if (kind !== 'right') return [outer, inner, { outerKey, innerKey, result, equality }];
  const mirrored: Callback = (a, b, ...others) => result(b, a, ...others);
  return [inner, outer, { outerKey: innerKey, innerKey: outerKey, result: mirrored, equality }];
}

export function innerGroups({ innerKey, equality }: Join, keepNullKeys?: boolean): Fold<Groups> {
  return groups(innerKey, undefined, equality, !keepNullKeys);
}

export function matchOf(inner: Groups, key: unknown): unknown[] | undefined {
  return key == null ? undefined : inner.lists[inner.idOf(key)];
}

/** An inner join stops at once if its inner side is empty, however long the outer one is. */
export function joinTraits(kind: JoinKind, outer: Traits, inner: Traits): Traits {
  return (kind === 'inner' ? mayEnd(outer) : outer) | mayEnd(inner);
}

export const noMatches: readonly unknown[] = [];
export const missingSide: readonly unknown[] = [undefined];

/** Reads the inner side when the first outer element asks for its matches. */
function lazyJoin(kind: JoinKind, outer: Source, inner: Source, join: Join): Source {
  const { outerKey, result } = join;
  let lookup: Groups | undefined;
  const matches: Callback = item => {
    lookup ??= run(inner, innerGroups(join));
    if (kind === 'inner' && lookup.lists.length === 0) return endOfSequence;
    if (kind === 'group') return result(item, matchesOf(lookup, outerKey(item)));
    return matchOf(lookup, outerKey(item)) ?? (kind === 'inner' ? noMatches : missingSide);
  };
  return kind === 'group' ? select(outer, matches) : selectMany(outer, [matches, result]);
}

function* fullJoin(outer: Source, inner: Source, join: Join): Generator<unknown> {
  const { outerKey, result } = join;
  const lookup = run(inner, innerGroups(join, true));
  const unmatched = new Set(lookup.lists);
  for (const item of outer) {
    const group = matchOf(lookup, outerKey(item));
    if (group) unmatched.delete(group);
    for (const match of group ?? missingSide) yield result(item, match);
  }
  for (const item of [...unmatched].flat()) yield result(undefined, item);
}

export function matchesOf(inner: Groups, key: unknown): Iterable<unknown> {
  return new classes.Enumerable(matchOf(inner, key) ?? noMatches);
}

export function join(kind: JoinKind, source: Source, other: unknown, args: unknown[]): Source {
  const [outer, inner, join] = joinArguments(kind, source, sourceOf(other, 'inner'), args);
  const traits = joinTraits(kind, outer.traits, inner.traits);
  if (kind === 'full') return generate(() => fullJoin(outer, inner, join), traits);
  return defer(() => lazyJoin(kind, outer, inner, join), traits);
}
