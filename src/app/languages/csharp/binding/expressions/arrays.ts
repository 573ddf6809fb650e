import { errors } from '../../diagnostics/errors.ts';
import { arrayOf } from '../../symbols/construction.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  ArrayCreationExpression,
  Expression,
  InitializerExpression,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, report } from '../context.ts';
import { commonType } from '../conversions/common-type.ts';
import { convert } from '../conversions/convert.ts';
import { bindType } from '../names/types.ts';
import { abandon, bindAs, bindValue } from '../operands.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, isErroneous, literal, type Value } from '../values.ts';
import { asArrayIndex } from './indexing.ts';

interface Rows {
  readonly values: readonly Value[];
  readonly lengths: readonly number[];
}

/** Flattens nested braces, whose rows must all be as long as the first. */
function bindRows(context: Context, initializer: InitializerExpression, rank: number): Rows {
  const values: Value[] = [];
  const lengths: number[] = [];
  function visit(row: InitializerExpression, depth: number): void {
    lengths[depth] ??= row.elements.length;
    if (lengths[depth] !== row.elements.length)
      report(context, row, errors.wrongInitializerLength(lengths[depth]));
    for (const element of row.elements) {
      if (depth === rank - 1) values.push(bindValue(context, element));
      else if (element.kind === 'initializer') visit(element, depth + 1);
      else report(context, element, errors.rowExpected());
    }
  }
  visit(initializer, 0);
  return { values, lengths: Array.from({ length: rank }, (_, depth) => lengths[depth] ?? 0) };
}

function filledArray(
  context: Context,
  span: Span,
  element: Type,
  { values, lengths }: Rows,
): BoundExpression {
  return {
    kind: 'arrayCreation',
    start: span.start,
    end: span.end,
    type: arrayOf(element, lengths.length),
    sizes: lengths.map(length => literal(span, context.core.int, length)),
    elements: values.map(value => convert(context, value, element)),
  };
}

export function bindArrayCreation(
  context: Context,
  syntax: ArrayCreationExpression,
): BoundExpression {
  const { start, end, rank, initializer } = syntax;
  const written = syntax.type && bindType(context, syntax.type.element);
  const sizes = syntax.sizes.map(size => asArrayIndex(context, bindValue(context, size)));
  for (const size of sizes)
    if (Number(size.constant) < 0) report(context, size, errors.negativeSize());
  if (!initializer)
    return {
      kind: 'arrayCreation',
      start,
      end,
      type: arrayOf(written ?? errorType, rank),
      sizes,
      elements: undefined,
    };

  const rows = bindRows(context, initializer, rank);
  sizes.forEach((size, depth) => {
    if (size.constant === undefined) report(context, size, errors.constantExpected());
    else if (Number(size.constant) !== rows.lengths[depth])
      report(context, initializer, errors.wrongInitializerLength(Number(size.constant)));
  });
  const element = written ?? commonType(context.core, rows.values);
  if (!element && rows.values.some(({ type }) => isErroneous(type)))
    return errorValue(syntax, rows.values.map(abandon));
  if (!element) return fail(context, syntax, errors.arrayWithoutType(), rows.values.map(abandon));
  return filledArray(context, syntax, element, rows);
}

/** What follows the `=` of a variable or a field, where an array's braces may stand alone. */
export function bindInitialValue(
  context: Context,
  syntax: Expression,
  type: Type,
): BoundExpression {
  if (syntax.kind !== 'initializer') return bindAs(context, syntax, type);
  if (type.kind === 'array')
    return filledArray(context, syntax, type.element, bindRows(context, syntax, type.rank));
  return type.kind === 'error'
    ? errorValue(syntax)
    : fail(context, syntax, errors.bracesForNonArray(type));
}
