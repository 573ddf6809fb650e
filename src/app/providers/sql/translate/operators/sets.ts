import { freeName } from '../../print/text.ts';
import * as sql from '../../query/build.ts';
import type { Query, SetOperator, Source } from '../../query/tree.ts';
import { scalarOf } from '../convert.ts';
import { sequenceOf } from '../lists.ts';
import { numbered, unpaged } from '../rows.ts';
import { combine, sharedType } from '../shapes.ts';
import { type RecordTerm, type Rows, scalar, sequence, type Sequence, type Term } from '../term.ts';
import { filtered } from './basics.ts';
import { distinct, distinctBy } from './grouping.ts';
import { lambda, type Operator, type Operators } from './operator.ts';
import { contains } from './results.ts';

const isSorted = (rows: Rows): boolean => rows.orderBy.length > 0;

function compound(operator: SetOperator, first: Rows, second: Rows): Rows {
  const [left, right] = [first, second].map(unpaged);
  const part = (rows: Rows): Query => ({ select: { ...rows, orderBy: [] }, columns: [] });
  const parts: [Query, Query] = [part(left), part(right)];
  const source: Source = { kind: 'compound', operator, parts };
  const element = combine(left.element, right.element, (a, b, wanted) => {
    const name = freeName(
      wanted,
      parts[0].columns.map(column => column.name),
    );
    parts[0].columns.push({ name, sql: a });
    parts[1].columns.push({ name: '', sql: b });
    return { kind: 'column', source, name, type: sharedType(a, b), nulls: a.nulls | b.nulls };
  });
  return { ...sql.selectFrom(source), element };
}

/** To keep the order of its parts, each row also selects the number of its part and its position. */
function concat(first: Rows, second: Rows): Rows {
  if (!isSorted(first) && !isSorted(second)) return compound('UNION ALL', first, second);
  const [left, right] = [first, second].map((side, part): Rows => {
    const [rows, position] = isSorted(side) ? numbered(side) : [side, sql.integer(0)];
    const fields = new Map([
      ['value', rows.element],
      ['part', scalar(sql.integer(part + 1))],
      ['position', scalar(position)],
    ]);
    return { ...rows, element: { kind: 'record', form: 'object', fields } };
  });
  const both = compound('UNION ALL', left, right);
  const [element, ...place] = (both.element as RecordTerm).fields.values();
  return {
    ...both,
    element,
    orderBy: place.map(key => ({ key: scalarOf(key), isDescending: false })),
  };
}

function filterByMembership(
  source: Sequence,
  second: Term,
  keeps: boolean,
  keyOf: (element: Term) => Term,
): Sequence {
  const others = sequenceOf(second);
  return filtered(source, element => {
    const isThere = contains(others, keyOf(element));
    return keeps ? isThere : sql.not(isThere);
  });
}

function intersectOrExcept(operator: 'INTERSECT' | 'EXCEPT'): Operator<Sequence> {
  return (source, second) => {
    const others = sequenceOf(second);
    return sequence(() => {
      const rows = source.open();
      if (!isSorted(rows)) return compound(operator, rows, others.open());
      return distinct(
        filterByMembership(
          sequence(() => rows),
          others,
          operator === 'INTERSECT',
          element => element,
        ).open(),
      );
    });
  };
}

function intersectOrExceptBy(keeps: boolean): Operator<Sequence> {
  return (source, second, keySelector) => {
    const { call } = lambda(keySelector, 'keySelector');
    return distinctBy(filterByMembership(source, second, keeps, call), call);
  };
}

export const sets: Operators<Sequence> = {
  concat(source, second) {
    const others = sequenceOf(second);
    return sequence(() => concat(source.open(), others.open()));
  },
  union(source, second) {
    const others = sequenceOf(second);
    return sequence(() => {
      const [left, right] = [source.open(), others.open()];
      return isSorted(left) || isSorted(right)
        ? distinct(concat(left, right))
        : compound('UNION', left, right);
    });
  },
  unionBy: (source, second, keySelector) =>
    distinctBy(sets.concat(source, second), lambda(keySelector, 'keySelector').call),
  intersect: intersectOrExcept('INTERSECT'),
  except: intersectOrExcept('EXCEPT'),
  intersectBy: intersectOrExceptBy(true),
  exceptBy: intersectOrExceptBy(false),
};
