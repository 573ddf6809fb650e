import * as sql from '../../query/build.ts';
import type { Sql } from '../../query/tree.ts';
import { equalKeys } from '../comparisons.ts';
import {
  innerJoin,
  isLateral,
  joinable,
  joinedOrder,
  outerJoin,
  outerJoinSide,
  lateralThroughJson,
  withIndexableKey,
} from '../joining.ts';
import { sequenceOf } from '../lists.ts';
import { filter, map, plain } from '../rows.ts';
import { choose } from '../shapes.ts';
import { isOmitted, type Rows, sequence, type Sequence, type Term, tuple } from '../term.ts';
import { lambda, type Operator, type Operators, optionalLambda } from './operator.ts';

type Match = (outer: Rows, inner: Rows) => Sql;

/** Gives the joined rows, and the outer and the inner element of each. */
type Pairing = (outer: Rows, inner: Rows, match: Match) => [Rows, Term, Term];

function joining(pair: Pairing): Operator<Sequence> {
  return (source, inner, outerKeySelector, innerKeySelector, resultSelector) => {
    const others = sequenceOf(inner);
    const outerKey = lambda(outerKeySelector, 'outerKeySelector');
    const innerKey = lambda(innerKeySelector, 'innerKeySelector');
    const result = optionalLambda(resultSelector, 'resultSelector');
    const match: Match = (a, b) => equalKeys(outerKey.call(a.element), innerKey.call(b.element));
    return sequence(() => {
      const outer = source.open();
      const [rows, ...elements] = pair(
        outer,
        withIndexableKey(others.open(), innerKey.call),
        match,
      );
      return { ...rows, element: result ? result.call(...elements) : tuple(elements) };
    });
  };
}

export const joins: Operators<Sequence> = {
  join: joining((first, second, match) => {
    const [outer, inner] = [plain(first), joinable(second)];
    return [innerJoin(outer, inner, match(outer, inner)), outer.element, inner.element];
  }),

  leftJoin: joining((first, second, match) => {
    const [outer, inner] = [plain(first), outerJoinSide(second, true)];
    const rows = outerJoin(outer, 'LEFT', inner.rows, match(outer, inner.rows));
    return [rows, outer.element, inner.optional];
  }),

  rightJoin: joining((first, second, match) => {
    const [outer, inner] = [outerJoinSide(first, false), outerJoinSide(second, false).rows];
    const rows = outerJoin(outer.rows, 'RIGHT', inner, match(outer.rows, inner));
    const orderBy = joinedOrder(inner, outer.rows);
    return [{ ...rows, orderBy }, outer.optional, inner.element];
  }),

  fullJoin: joining((first, second, match) => {
    const [outer, inner] = [outerJoinSide(first, false), outerJoinSide(second, false)];
    const rows = outerJoin(outer.rows, 'FULL', inner.rows, match(outer.rows, inner.rows));
    // The inner rows without a partner come last.
    const orderBy =
      rows.orderBy.length > 0
        ? [{ key: outer.isPresent, isDescending: true }, ...rows.orderBy]
        : [];
    return [{ ...rows, orderBy }, outer.optional, inner.optional];
  }),

  groupJoin(source, inner, outerKeySelector, innerKeySelector, resultSelector) {
    const others = sequenceOf(inner);
    const outerKey = lambda(outerKeySelector, 'outerKeySelector');
    const innerKey = lambda(innerKeySelector, 'innerKeySelector');
    const result = optionalLambda(resultSelector, 'resultSelector');
    return sequence(() =>
      map(source.open(), element => {
        const key = outerKey.call(element);
        const matches = sequence(() =>
          filter(plain(others.open()), other => equalKeys(key, innerKey.call(other))),
        );
        return result ? result.call(element, matches) : { ...matches, key: element };
      }),
    );
  },

  selectMany(source, selector, resultSelector) {
    const partsOf = lambda(selector, 'selector');
    const result = optionalLambda(resultSelector, 'resultSelector');
    return sequence(() => {
      const outer = plain(source.open());
      const parts = sequenceOf(partsOf.call(outer.element)).open();
      const direct = joinable(parts);
      const inner = isLateral(outer, direct) ? lateralThroughJson(parts) : direct;
      const element = result ? result.call(outer.element, inner.element) : inner.element;
      return { ...innerJoin(outer, inner), element };
    });
  },

  /** A left join from one empty row. Inside `selectMany`, the outer rows replace that row. */
  defaultIfEmpty: (source, fallback) =>
    sequence(() => {
      const { rows, isPresent, optional } = outerJoinSide(source.open(), true);
      const element = isOmitted(fallback) ? optional : choose(isPresent, rows.element, fallback);
      return outerJoin({ ...sql.selectFrom({ kind: 'unit' }), element }, 'LEFT', rows);
    }),
};
