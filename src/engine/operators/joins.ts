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
import { type Group, type Groups, groups } from './grouping.ts';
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

export function matchOf(inner: Groups, key: unknown): Group | undefined {
  return key == null ? undefined : inner.byKey.get(key);
}

/** An inner join stops at once if its inner side is empty, however long the outer one is. */
export function joinTraits(outer: Traits, inner: Traits, keepsOuter: boolean): Traits {
  return (keepsOuter ? outer : mayEnd(outer)) | mayEnd(inner);
}

export const NO_MATCHES: readonly unknown[] = [];
export const MISSING_SIDE: readonly unknown[] = [undefined];

class JoinCursor implements Cursor {
  readonly #outer: Cursor;
  readonly #inner: Source;
  readonly #join: Join;
  readonly #unmatched: readonly unknown[];
  #groups: Groups | undefined;
  #item: unknown;
  #matches = NO_MATCHES;
  #index = 0;

  constructor(outer: Cursor, inner: Source, join: Join, unmatched: readonly unknown[]) {
    this.#outer = outer;
    this.#inner = inner;
    this.#join = join;
    this.#unmatched = unmatched;
  }

  next(): unknown {
    const { outerKey, result } = this.#join;
    while (this.#index === this.#matches.length) {
      this.#item = this.#outer.next();
      if (this.#item === END) return END;
      this.#groups ??= run(this.#inner, innerGroups(this.#join));
      if (this.#groups.list.length + this.#unmatched.length === 0) return END;
      this.#matches = matchOf(this.#groups, outerKey(this.#item))?.items ?? this.#unmatched;
      this.#index = 0;
    }
    return result(this.#item, this.#matches[this.#index++]);
  }

  close(): void {
    this.#outer.close();
  }
}

function hashJoin(outer: Source, inner: Source, join: Join, keepsOuter: boolean): Source {
  return new Source(
    () => new JoinCursor(outer.open(), inner, join, keepsOuter ? MISSING_SIDE : NO_MATCHES),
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
      const unmatched = new Set<Group | undefined>(lookup.list);
      for (const item of outer) {
        const group = matchOf(lookup, outerKey(item));
        unmatched.delete(group);
        for (const match of group?.items ?? MISSING_SIDE) yield result(item, match);
      }
      for (const group of lookup.list) {
        if (unmatched.has(group)) for (const item of group.items) yield result(undefined, item);
      }
    },
    joinTraits(outer.traits, inner.traits, true),
  );
}

export const asGrouping: Callback = (key, matches) =>
  new classes.Grouping(key, matches as Iterable<unknown>);

export function matchesOf(inner: Groups, key: unknown): Iterable<unknown> {
  return new classes.Enumerable(matchOf(inner, key)?.items ?? NO_MATCHES);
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
