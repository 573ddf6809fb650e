import { nullableOf } from '../../symbols/construction.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import { allInterfaces } from '../../symbols/inheritance.ts';
import {
  invokeMethodOf,
  isEnum,
  isValueType,
  specialOf,
  withoutEnum,
  withoutNullable,
} from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';
import type { BinaryOperatorName, TypeKeyword } from '../../syntax/tree.ts';
import { declaredOperators } from '../conversions/classify.ts';
import { convertsTo } from '../conversions/convert.ts';
import { bestOf, betterConversion, overall } from '../overloads/betterness.ts';
import { methodsAmong } from '../names/lookup.ts';
import type { BinaryOperator, UnaryOperator } from '../tree.ts';
import type { Value } from '../values.ts';

export const binaryMethodNames: Readonly<Record<BinaryOperatorName, string>> = {
  '+': 'op_Addition',
  '-': 'op_Subtraction',
  '*': 'op_Multiply',
  '/': 'op_Division',
  '%': 'op_Modulus',
  '&': 'op_BitwiseAnd',
  '|': 'op_BitwiseOr',
  '^': 'op_ExclusiveOr',
  '<<': 'op_LeftShift',
  '>>': 'op_RightShift',
  '>>>': 'op_UnsignedRightShift',
  '==': 'op_Equality',
  '!=': 'op_Inequality',
  '<': 'op_LessThan',
  '>': 'op_GreaterThan',
  '<=': 'op_LessThanOrEqual',
  '>=': 'op_GreaterThanOrEqual',
  '&&': 'op_BitwiseAnd',
  '||': 'op_BitwiseOr',
};

export const unaryMethodNames: Readonly<Record<UnaryOperator['name'] | 'true' | 'false', string>> =
  {
    '+': 'op_UnaryPlus',
    '-': 'op_UnaryNegation',
    '!': 'op_LogicalNot',
    '~': 'op_OnesComplement',
    '++': 'op_Increment',
    '--': 'op_Decrement',
    true: 'op_True',
    false: 'op_False',
  };

export interface Signature<Category = BinaryOperator['category']> {
  readonly category: Category;
  readonly operandType: Type;
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly isLifted?: boolean;
  readonly method?: MethodSymbol;
}

export const isEquality = (name: string): name is '==' | '!=' => name === '==' || name === '!=';
export const isComparison = (name: string): boolean =>
  isEquality(name) || ['<', '>', '<=', '>='].includes(name);
export const isShift = (name: string): boolean => name === '<<' || name === '>>' || name === '>>>';
const isBitwise = (name: string): boolean => name === '&' || name === '|' || name === '^';

const integers: readonly TypeKeyword[] = ['int', 'uint', 'long', 'ulong'];
const numbers: readonly TypeKeyword[] = [...integers, 'float', 'double', 'decimal'];

export function builtInBinary(
  core: CoreTypes,
  name: BinaryOperatorName,
  operandTypes: readonly Type[],
): Signature[] {
  const signature = (
    category: Signature['category'],
    type: Type,
    parameters = [type, type],
    result = type,
  ): Signature => ({
    category,
    operandType: type,
    parameters,
    result: isComparison(name) ? core.bool : result,
  });
  if (name === '&&' || name === '||') return [signature('bool', core.bool)];
  if (isShift(name))
    return integers.map(keyword => signature('numeric', core[keyword], [core[keyword], core.int]));
  // When both operands have one of these types already, no other can be better.
  const shared = operandTypes[0] === operandTypes[1] ? specialOf(operandTypes[0]) : undefined;
  const keywords = isBitwise(name) ? integers : numbers;
  if (shared && keywords.includes(shared)) return [signature('numeric', core[shared])];

  const signatures = keywords.map(keyword => signature('numeric', core[keyword]));
  if (isBitwise(name) || isEquality(name)) signatures.push(signature('bool', core.bool));
  if (isEquality(name)) signatures.push(signature('string', core.string));
  if (name === '+') signatures.push(signature('concatenation', core.string));
  for (const type of new Set(operandTypes.map(withoutNullable))) {
    if (invokeMethodOf(type) && (isEquality(name) || name === '+' || name === '-'))
      signatures.push(signature('delegate', type));
    if (!isEnum(type)) continue;
    const underlying = withoutEnum(type);
    if (isComparison(name) || isBitwise(name)) signatures.push(signature('enum', type));
    if (name === '-' && withoutNullable(operandTypes[1]) === type)
      signatures.push(signature('enum', type, [type, type], underlying));
    else if (name === '+' || name === '-')
      signatures.push(signature('enum', type, [type, underlying]));
    if (name === '+') signatures.push(signature('enum', type, [underlying, type]));
  }
  return signatures;
}

type UnarySignature = Signature<UnaryOperator['category']>;

export function builtInUnary(
  core: CoreTypes,
  name: UnaryOperator['name'],
  operandType: Type,
): UnarySignature[] {
  const signature = (category: UnarySignature['category'], type: Type): UnarySignature => ({
    category,
    operandType: type,
    parameters: [type],
    result: type,
  });
  if (name === '!') return [signature('bool', core.bool)];
  const type = withoutNullable(operandType);
  if (isEnum(type)) return name === '+' || name === '-' ? [] : [signature('enum', type)];
  if (name === '-' && type === core.ulong) return [];
  const keywords =
    name === '~' ? integers : numbers.filter(keyword => name !== '-' || !keyword.startsWith('u'));
  return keywords.map(keyword => signature('numeric', core[keyword]));
}

export function userDefined(
  core: CoreTypes,
  methodName: string,
  operandTypes: readonly Type[],
): Signature<'userDefined'>[] {
  const owners = operandTypes.filter(type => !specialOf(withoutNullable(type)));
  if (owners.length === 0) return [];
  const interfaces = owners.flatMap(type =>
    type.kind === 'typeParameter' ? allInterfaces(core, type) : [],
  );
  const methods = new Set([
    ...declaredOperators(core, owners, methodName),
    ...interfaces.flatMap(type => methodsAmong(type.membersNamed(methodName))),
  ]);
  return [...methods]
    .filter(method => method.parameters.length === operandTypes.length)
    .map(method => {
      const parameters = method.parameters.map(({ type }) => type);
      return {
        category: 'userDefined',
        operandType: withoutNullable(parameters[0]),
        parameters,
        result: method.returnType,
        method,
      };
    });
}

function lifted<Category>(signature: Signature<Category>, name: string): Signature<Category>[] {
  const { parameters, result } = signature;
  const canLift =
    [...parameters, result].every(type => isValueType(type) && type.kind !== 'nullable') &&
    name !== '&&' &&
    name !== '||';
  if (!canLift) return [];
  return [
    {
      ...signature,
      parameters: parameters.map(nullableOf),
      result: isComparison(name) ? result : nullableOf(result),
      isLifted: true,
    },
  ];
}

/** Overload resolution among operators. It gives undefined if none applies. */
export function bestSignature<Category>(
  core: CoreTypes,
  name: string,
  signatures: readonly Signature<Category>[],
  operands: readonly Value[],
): Signature<Category> | 'ambiguous' | undefined {
  const mayBeNull = operands.some(({ type }) => type?.kind === 'nullable' || type?.kind === 'null');
  const all = mayBeNull
    ? [...signatures, ...signatures.flatMap(signature => lifted(signature, name))]
    : signatures;
  const applicable = all.filter(({ parameters }) =>
    operands.every((operand, index) => convertsTo(core, operand, parameters[index])),
  );
  if (applicable.length === 0) return undefined;
  const best = bestOf(applicable, (first, second) =>
    overall(
      operands.map((operand, index) =>
        betterConversion(core, operand, first.parameters[index], second.parameters[index]),
      ),
    ),
  );
  return best ?? 'ambiguous';
}
