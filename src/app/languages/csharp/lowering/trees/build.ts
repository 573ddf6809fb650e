// Short ways to make the nodes of the shared expression tree.
import type { ArithmeticOperator, Expression, NumberType } from '../../../../program/expression.ts';
import type { Operation } from '../../../../program/operations.ts';

export type Tree = Expression;

export const constant = (value: string | number | boolean | null): Tree => ({
  kind: 'constant',
  value,
});

export const variable = (name: string): Tree => ({ kind: 'variable', name });

export const call = (operation: Operation, ...args: Tree[]): Tree => ({
  kind: 'call',
  operation,
  args,
});

export const member = (object: Tree, name: string): Tree => ({
  kind: 'member',
  object,
  key: constant(name),
});

export const object = (fields: [name: string, value: Tree][]): Tree => ({
  kind: 'object',
  members: fields.map(([name, value]) => ({ kind: 'field', key: constant(name), value })),
});

export const arithmetic = (
  type: NumberType,
  left: Tree,
  operator: ArithmeticOperator,
  right: Tree,
): Tree => ({ kind: 'arithmetic', type, left, operator, right });

export const logical = (left: Tree, operator: 'and' | 'or' | 'coalesce', right: Tree): Tree => ({
  kind: 'logical',
  operator,
  left,
  right,
});

export const equal = (left: Tree, right: Tree): Tree => ({
  kind: 'equality',
  rule: 'loose',
  left,
  right,
});

export const not = (operand: Tree): Tree => ({ kind: 'not', operand });
export const isNull = (operand: Tree): Tree => equal(operand, constant(null));
export const orEmpty = (text: Tree): Tree => logical(text, 'coalesce', constant(''));
