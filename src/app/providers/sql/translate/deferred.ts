// Values that SQL cannot give exactly, and that are computed from the columns that come back.
import type { Expression, ExpressionOf } from '../../../program/expression.ts';
import { translationError } from '../errors.ts';
import { constant, knownValues, type Term } from './term.ts';
import { type Bindings, declare } from './variables.ts';

/** What a reader gives for a number that has more digits than SQLite keeps. */
export class Inexact {
  readonly exact: unknown;
  readonly nearest: number;

  constructor(exact: unknown, nearest: number) {
    this.exact = exact;
    this.nearest = nearest;
  }
}

export function termOfValue(value: unknown, name?: string): Term {
  if (!(value instanceof Inexact)) return constant(value, name);
  return {
    kind: 'deferred',
    operands: [],
    compute: () => value,
    approximate: () => constant(value.nearest, name),
    refusal: () => translationError(name ?? String(value.nearest), 'SQLite keeps only 15 digits'),
  };
}

export function deferrable(
  { reader, reason, translation, isApproximate, text = '…' }: ExpressionOf<'deferrable'>,
  operands: Term[],
  bindings: Bindings,
  evaluate: (node: Expression, bindings: Bindings) => Term,
): Term {
  const compute = bindings.readers[reader] as (...operands: unknown[]) => unknown;
  const known = knownValues(operands);
  if (known) return termOfValue(compute(...known));

  const translate =
    translation &&
    ((terms: Term[]): Term => evaluate(translation, declare(bindings, Object.keys(terms), terms)));
  const isExact = translate && !isApproximate;
  const cause = operands.find(operand => operand.kind === 'deferred');
  if (isExact && !cause) return translate(operands);
  const refusal = isExact && cause ? cause.refusal : () => translationError(text, reason);
  return {
    kind: 'deferred',
    operands,
    compute: reads => compute(...reads.map(read => read())),
    approximate: translate,
    refusal,
  };
}
