// Short ways to make the nodes of tree.ts.
import type { Expression, Name, Statement } from './tree.ts';

export const variable = (text: string): Name => ({ kind: 'name', text, isFixed: false });
export const fixed = (text: string): Name => ({ kind: 'name', text, isFixed: true });

export function literal(value: null | boolean | number | bigint | string): Expression {
  if (typeof value === 'string') return fixed(JSON.stringify(value));
  if (typeof value !== 'number' && typeof value !== 'bigint') return fixed(String(value));
  if (value < 0 || Object.is(value, -0))
    return fixed(`(-${-value}${typeof value === 'bigint' ? 'n' : ''})`);
  return fixed(typeof value === 'bigint' ? `${value}n` : String(value));
}

export const nullLiteral = literal(null);
export const self = fixed('this');

export const member = (object: Expression, name: string): Expression => ({
  kind: 'member',
  object,
  name,
});

export const index = (object: Expression, at: Expression): Expression => ({
  kind: 'index',
  object,
  index: at,
});

export const call = (callee: Expression, ...args: Expression[]): Expression => ({
  kind: 'call',
  callee,
  arguments: args,
});

export const callMethod = (object: Expression, name: string, ...args: Expression[]): Expression =>
  call(member(object, name), ...args);

export const construct = (callee: Expression, ...args: Expression[]): Expression => ({
  kind: 'new',
  callee,
  arguments: args,
});

export const unary = (
  operator: '!' | '-' | '~' | '...' | 'yield ' | 'await ',
  operand: Expression,
): Expression => ({ kind: 'unary', operator, operand });

export const binary = (left: Expression, operator: string, right: Expression): Expression => ({
  kind: 'binary',
  operator,
  left,
  right,
});

export const not = (operand: Expression): Expression => unary('!', operand);
export const isNull = (value: Expression): Expression => binary(value, '===', nullLiteral);
export const isNotNull = (value: Expression): Expression => binary(value, '!==', nullLiteral);

export const trueLiteral = literal(true);

/** `a && b && …`, without the parts that are plainly true. */
export function all(conditions: readonly Expression[]): Expression {
  const [first = trueLiteral, ...others] = conditions.filter(
    condition => condition !== trueLiteral,
  );
  return others.reduce((left, right) => binary(left, '&&', right), first);
}

export const assign = (target: Expression, value: Expression): Expression => ({
  kind: 'assignment',
  target,
  value,
});

export const conditional = (
  condition: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression => ({ kind: 'conditional', condition, whenTrue, whenFalse });

export const sequence = (...elements: Expression[]): Expression =>
  elements.length === 1 ? elements[0] : { kind: 'sequence', elements };

export const array = (elements: readonly Expression[]): Expression => ({ kind: 'array', elements });

/** Leaves out the properties that are undefined. */
export function object(properties: Record<string, Expression | undefined>): Expression {
  const given = Object.entries(properties).flatMap(([key, value]) =>
    value ? [[key, value] as const] : [],
  );
  return { kind: 'object', properties: given };
}

export const returns = (value?: Expression): Statement => ({ kind: 'return', value });
export const evaluate = (value: Expression): Statement => ({ kind: 'expression', value });

export const arrow = (parameters: readonly string[], value: Expression): Expression => ({
  kind: 'arrow',
  parameters,
  body: [returns(value)],
});

export const declare = (names: readonly string[]): Statement[] =>
  names.length > 0 ? [{ kind: 'let', names }] : [];
