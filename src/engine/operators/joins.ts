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

export function joinOf([outerKey, innerKey, ...rest]: unknown[], defaultResult = tuple): Join {
  const keys = {
    outerKey: checkFunction(outerKey, 'outerKeySelector'),
    innerKey: checkFunction(innerKey, 'innerKeySelector'),
  };
  const [result = defaultResult, equality] = selectorAndEquality(rest, 'resultSelector');
  return { ...keys, result, equality };
}

/** The same join seen from the other side: a right join is a mirrored left join. */
export function mirror({ outerKey, innerKey, result, equality }: Join): Join {
  return {
    outerKey: innerKey,
    innerKey: outerKey,
    result: (a, b, ...rest) => result(b, a, ...rest),
    equality,
  };
}

export function innerGroups({ innerKey, equality }: Join, keepNullKeys = false): Fold<Groups> {
  return groups(innerKey, undefined, equality, !keepNullKeys);
}

export function matchOf(inner: Groups, key: unknown): unknown[] | undefined {
  return key == null ? undefined : inner.byKey.get(key);
}

/** An inner join stops at once if its inner side is empty, however long the outer one is. */
export function joinTraits(outer: Traits, inner: Traits, keepsOuter: boolean): Traits {
  return (keepsOuter ? outer : mayEnd(outer)) | mayEnd(inner);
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
        if (!keepsOuter && lookup.list.length === 0) return END;
        matches = matchOf(lookup, outerKey(item)) ?? unmatched;
        index = 0;
      }
      return result(item, matches[index++]);
    },
    close: outer.close,
  };
}

function hashJoin(outer: Source, inner: Source, join: Join, keepsOuter: boolean): Source {
  return new Source(
    () => joinCursor(outer.open(), inner, join, keepsOuter),
    joinTraits(outer.traits, inner.traits, keepsOuter),
  );
}

export function join(outer: Source, inner: unknown, args: unknown[]): Source {
  return hashJoin(outer, sourceOf(inner, 'inner'), joinOf(args), false);
}

export function leftJoin(outer: Source, inner: unknown, args: unknown[]): Source {
  return hashJoin(outer, sourceOf(inner, 'inner'), joinOf(args), true);
}

export function rightJoin(outer: Source, inner: unknown, args: unknown[]): Source {
  return hashJoin(sourceOf(inner, 'inner'), outer, mirror(joinOf(args)), true);
}

export function fullJoin(outer: Source, other: unknown, args: unknown[]): Source {
  const inner = sourceOf(other, 'inner');
  const join = joinOf(args);
  const { outerKey, result } = join;
  return generate(
    function* () {
      const lookup = run(inner, innerGroups(join, true));
      const unmatched = new Set(lookup.list.map(group => group.items));
      for (const item of outer) {
        const group = matchOf(lookup, outerKey(item));
        if (group) unmatched.delete(group);
        for (const match of group ?? MISSING_SIDE) yield result(item, match);
      }
      for (const group of unmatched) for (const item of group) yield result(undefined, item);
    },
    joinTraits(outer.traits, inner.traits, true),
  );
}

export const asGrouping: Callback = (key, matches) =>
  new classes.Grouping(key, matches as Iterable<unknown>);

export function matchesOf(inner: Groups, key: unknown): Iterable<unknown> {
  return new classes.Enumerable(matchOf(inner, key) ?? NO_MATCHES);
}

export function groupJoin(outer: Source, other: unknown, args: unknown[]): Source {
  const inner = sourceOf(other, 'inner');
  const join = joinOf(args, asGrouping);
  const { outerKey, result } = join;
  return defer(
    () => {
      let lookup: Groups | undefined;
      return select(outer, (item: unknown) => {
        lookup ??= run(inner, innerGroups(join));
        return result(item, matchesOf(lookup, outerKey(item)));
      });
    },
    joinTraits(outer.traits, inner.traits, true),
  );
}
