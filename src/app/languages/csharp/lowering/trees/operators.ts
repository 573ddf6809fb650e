// What C#'s operators and conversions are in SQL. Undefined means that SQL would not agree with .NET.
import type {
  ArithmeticOperator,
  ComparisonOperator,
  NumberType,
} from '../../../../program/expression.ts';
import type { BoundBinary, BoundConversion, BoundUnary } from '../../binding/tree.ts';
import {
  isEnum,
  isLibraryType,
  partsOf,
  specialOf,
  withoutEnum,
  withoutNullable,
} from '../../symbols/type-facts.ts';
import type { Type } from '../../symbols/types.ts';
import { arithmetic, call, equal, logical, not, orEmpty, type Tree } from './build.ts';

export interface Translation {
  tree: Tree;
  /** Why it is only nearly right, if it is. */
  inexactness?: string;
}

export const exactly = (tree: Tree | undefined): Translation | undefined => tree && { tree };

export const fewerDigits = 'SQLite keeps only 15 digits of a decimal quotient';

const numberTypes: Record<string, NumberType | undefined> = {
  char: 'integer',
  int: 'integer',
  long: 'integer',
  double: 'real',
  decimal: 'decimal',
};

const arithmeticOperators: Record<string, ArithmeticOperator | undefined> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
};

const comparisons: Record<string, ComparisonOperator | undefined> = {
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
};

const keywordOf = (type: Type): string => specialOf(withoutEnum(withoutNullable(type))) ?? '';

export const numberTypeOf = (type: Type): NumberType | undefined => numberTypes[keywordOf(type)];

const isDate = (type: Type): boolean => isLibraryType(withoutNullable(type), 'System.DateTime');

/** In SQL it is a number of milliseconds. */
const isTimeSpan = (type: Type): boolean => isLibraryType(withoutNullable(type), 'System.TimeSpan');

/** SQLite's integers have 64 bits and come back with 53, so they do not wrap where C#'s do. */
export function inRangeOf(type: Type, value: Tree): Tree {
  if (keywordOf(type) === 'int') return call('number.checkInt32', value);
  return keywordOf(type) === 'long' ? call('number.checkInt53', value) : value;
}

/** As concatenation writes it. A fraction or a date would need .NET's formats. */
export function textOf(type: Type, value: Tree): Tree | undefined {
  if (isEnum(withoutNullable(type))) return undefined;
  switch (keywordOf(type)) {
    case 'string':
      return orEmpty(value);
    case 'char':
      return type.kind === 'nullable' ? undefined : call('number.toCharacter', value);
    case 'int':
    case 'long':
      return orEmpty(call('value.toTextIfPresent', value));
    default:
      return undefined;
  }
}

export function concatenation(parts: (Tree | undefined)[]): Tree | undefined {
  return parts.every(part => part !== undefined) ? { kind: 'concatenate', parts } : undefined;
}

function calculate(
  type: Type,
  left: Tree,
  operator: ArithmeticOperator,
  right: Tree,
): Translation | undefined {
  const kind = numberTypeOf(type);
  if (!kind) return undefined;
  if (operator !== 'divide' && operator !== 'remainder')
    return { tree: inRangeOf(type, arithmetic(kind, left, operator, right)) };
  const divisor = call(kind === 'real' ? 'number.checkRealDivisor' : 'number.checkDivisor', right);
  const inexactness = kind === 'decimal' && operator === 'divide' ? fewerDigits : undefined;
  return { tree: arithmetic(kind, left, operator, divisor), inexactness };
}

function hasEqualityOfSql({ operator, left, right }: BoundBinary): boolean {
  if (operator.category !== 'userDefined') return keywordOf(operator.operandType) !== 'float';
  const isWithNull = [left, right].some(side => side.constant === null);
  return isWithNull || operator.method?.synthesized !== undefined || isOrdered(left.type);
}

const isOrdered = (type: Type): boolean => !!numberTypeOf(type) || isDate(type) || isTimeSpan(type);

export function translateBinary(node: BoundBinary, [left, right]: Tree[]): Translation | undefined {
  const { name, category, isLifted, method } = node.operator;
  if (method && !method.isLibrary && !method.synthesized) return undefined;
  if (category === 'concatenation')
    return exactly(concatenation([textOf(node.left.type, left), textOf(node.right.type, right)]));
  if (name === '==' || name === '!=') {
    if (!hasEqualityOfSql(node)) return undefined;
    return { tree: name === '==' ? equal(left, right) : not(equal(left, right)) };
  }
  if (category === 'bool' && !isLifted && (name === '&' || name === '|'))
    return { tree: logical(left, name === '&' ? 'and' : 'or', right) };

  const [comparison, operator] = [comparisons[name], arithmeticOperators[name]];
  if (comparison && isOrdered(node.left.type)) {
    const type = isDate(node.left.type) ? 'date' : (numberTypeOf(node.left.type) ?? 'real');
    return { tree: { kind: 'comparison', operator: comparison, type, left, right } };
  }
  if (name === '-' && isDate(node.left.type) && isDate(node.right.type)) {
    const [end, start] = [left, right].map(date => call('date.epochMilliseconds', date));
    return { tree: arithmetic('real', end, 'subtract', start) };
  }
  return operator && calculate(node.type, left, operator, right);
}

export function translateUnary(
  { operator, type }: BoundUnary,
  [operand]: Tree[],
): Tree | undefined {
  if (operator.name === '!' && operator.category === 'bool' && !operator.isLifted)
    return not(operand);
  const kind = numberTypeOf(type);
  return kind && operator.name === '-' ? { kind: 'negate', type: kind, operand } : undefined;
}

/** As from `List<T>` to `IEnumerable<T>`. After any other cast, a row's own type would be lost. */
function keepsElements(from: Type, to: Type): boolean {
  if (to.kind !== 'named' || !to.isLibrary || to.typeArguments.length !== 1) return false;
  return partsOf(from).at(-1) === to.typeArguments[0];
}

export function translateConversion(
  { conversion, operand: { type: from }, type: to }: BoundConversion,
  [operand]: Tree[],
): Tree | undefined {
  if (conversion.kind === 'identity' || withoutNullable(from) === withoutNullable(to))
    return operand;
  if (conversion.kind === 'reference') return keepsElements(from, to) ? operand : undefined;
  const [source, target] = [numberTypeOf(from), numberTypeOf(to)];
  if (conversion.kind === 'userDefined' || !source || !target || keywordOf(to) === 'char')
    return undefined;
  if (target === 'decimal' && source === 'real') return call('number.toDecimal', operand);
  if (target !== 'integer') return operand;
  if (source !== 'integer') return inRangeOf(to, call('number.toInteger', operand));
  return keywordOf(from) === 'long' ? inRangeOf(to, operand) : operand;
}
