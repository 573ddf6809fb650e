import { generate, sourceOf } from '../core/adapters.ts';
import {
  type Callback,
  checkFunction,
  type Equality,
  selectorAndEquality,
} from '../core/checks.ts';
import { classes } from '../core/classes.ts';
import { type Fold, run } from '../core/fold.ts';
import { type Cursor, defer, END, Source } from '../core/source.ts';
import { mayEnd, type Traits } from '../core/traits.ts';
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
export function sidesOf<S>(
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

export function innerGroups({ innerKey, equality }: Join, keepNullKeys = false): Fold<Groups> {
  return groups(innerKey, undefined, equality, !keepNullKeys);
}

export function matchOf(inner: Groups, key: unknown): unknown[] | undefined {
  return key == null ? undefined : inner.lists[inner.idOf(key)];
}

/** An inner join stops at once if its inner side is empty, however long the outer one is. */
export function joinTraits(kind: JoinKind, outer: Traits, inner: Traits): Traits {
  return (kind === 'inner' ? mayEnd(outer) : outer) | mayEnd(inner);
}

export const NO_MATCHES: readonly unknown[] = [];
export const MISSING_SIDE: readonly unknown[] = [undefined];

function joinCursor(outer: Cursor, inner: Source, join: Join, keepsOuter: boolean): Cursor {
  const { outerKey, result } = join;
  const unmatched = keepsOuter ? MISSING_SIDE : NO_MATCHES;
  let lookup: Groups | undefined;
  let item: unknown;
  let matches = NO_MATCHES;
  let index = 0;
  return {
    next() {
      while (index === matches.length) {
        item = outer.next();
        if (item === END) return END;
        lookup ??= run(inner, innerGroups(join));
        if (!keepsOuter && lookup.lists.length === 0) return END;
        matches = matchOf(lookup, outerKey(item)) ?? unmatched;
        index = 0;
      }
      return result(item, matches[index++]);
    },
    close: outer.close,
  };
}

function* fullJoin(outer: Source, inner: Source, join: Join): Generator<unknown> {
  const { outerKey, result } = join;
  const lookup = run(inner, innerGroups(join, true));
  const unmatched = new Set(lookup.lists);
  for (const item of outer) {
    const group = matchOf(lookup, outerKey(item));
    if (group) unmatched.delete(group);
    for (const match of group ?? MISSING_SIDE) yield result(item, match);
  }
  for (const item of [...unmatched].flat()) yield result(undefined, item);
}

export function matchesOf(inner: Groups, key: unknown): Iterable<unknown> {
  return new classes.Enumerable(matchOf(inner, key) ?? NO_MATCHES);
}

function groupJoin(outer: Source, inner: Source, join: Join): Source {
  const { outerKey, result } = join;
  let lookup: Groups | undefined;
  return select(outer, (item: unknown) => {
    lookup ??= run(inner, innerGroups(join));
    return result(item, matchesOf(lookup, outerKey(item)));
  });
}

export function join(kind: JoinKind, source: Source, other: unknown, args: unknown[]): Source {
  const [outer, inner, join] = sidesOf(kind, source, sourceOf(other, 'inner'), args);
  const traits = joinTraits(kind, outer.traits, inner.traits);
  if (kind === 'full') return generate(() => fullJoin(outer, inner, join), traits);
  if (kind === 'group') return defer(() => groupJoin(outer, inner, join), traits);
  return new Source(() => joinCursor(outer.open(), inner, join, kind !== 'inner'), traits);
}
