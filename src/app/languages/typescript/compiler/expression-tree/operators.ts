// JavaScript's operators. Types have been stripped by now, so every operand is `dynamic`.
import type { BinaryOperator, LogicalOperator } from 'acorn';
import type {
  ArithmeticOperator,
  ComparisonOperator,
  Expression,
  ExpressionOf,
} from '../../../../program/expression.ts';

const arithmetic: Partial<Record<BinaryOperator, ArithmeticOperator>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '**': 'power',
};

const comparisons: Partial<Record<BinaryOperator, ComparisonOperator>> = {
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
};

export const logicalOperators: Record<LogicalOperator, ExpressionOf<'logical'>['operator']> = {
  '&&': 'and',
  '||': 'or',
  '??': 'coalesce',
};

/** Undefined for an operator that the tree has no node for. */
export function binaryOf(
  left: Expression,
  symbol: BinaryOperator,
  right: Expression,
): Expression | undefined {
  const operands = { type: 'dynamic', left, right } as const;
  if (arithmetic[symbol]) return { kind: 'arithmetic', operator: arithmetic[symbol], ...operands };
  if (comparisons[symbol])
    return { kind: 'comparison', operator: comparisons[symbol], ...operands };
  if (!/^[=!]=/.test(symbol)) return undefined;

  const rule = symbol.length === 3 ? 'strict' : 'loose';
  const equality: Expression = { kind: 'equality', rule, left, right };
  return symbol.startsWith('!') ? { kind: 'not', operand: equality } : equality;
}

export function unaryOf(symbol: string, operand: Expression): Expression | undefined {
  if (symbol === '!') return { kind: 'not', operand };
  if (symbol === '-') return { kind: 'negate', type: 'dynamic', operand };
  if (symbol === '+') return { kind: 'call', operation: 'value.toNumber', args: [operand] };
  // esbuild writes `undefined` as `void 0`.
  return symbol === 'void' && operand.kind === 'constant' ? { kind: 'constant' } : undefined;
}
