import type { TypeKeyword, TypeKind } from '../syntax/tree.ts';
import type { MethodSymbol } from './members.ts';
import type { NamedType, Type } from './types.ts';

export const specialOf = (type: Type): TypeKeyword | undefined =>
  type.kind === 'named' ? type.special : undefined;

export const typeKindOf = (type: Type): TypeKind | undefined =>
  type.kind === 'named' ? type.typeKind : undefined;

export const isVoid = (type: Type): boolean => specialOf(type) === 'void';
export const isEnum = (type: Type): boolean => typeKindOf(type) === 'enum';
export const isInterface = (type: Type): boolean => typeKindOf(type) === 'interface';

/** `int` for `int?`, and any other type as it is. */
export const withoutNullable = (type: Type): Type =>
  type.kind === 'nullable' ? type.underlying : type;

/** `int` for an enum that is stored as one, and any other type as it is. */
export const withoutEnum = (type: Type): Type =>
  (type.kind === 'named' && type.enumUnderlyingType) || type;

/** The least and greatest values of the integral types, of which `char` is one. */
export const integralRanges: Partial<Record<TypeKeyword, readonly [bigint, bigint]>> = {
  sbyte: [-128n, 127n],
  byte: [0n, 255n],
  short: [-32768n, 32767n],
  ushort: [0n, 65535n],
  char: [0n, 65535n],
  int: [-(2n ** 31n), 2n ** 31n - 1n],
  uint: [0n, 2n ** 32n - 1n],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  ulong: [0n, 2n ** 64n - 1n],
};

export const isIntegral = (type: Type): boolean =>
  integralRanges[specialOf(type) ?? 'void'] !== undefined;

export function isNumeric(type: Type): boolean {
  const special = specialOf(type);
  return special === 'double' || special === 'decimal' || special === 'float' || isIntegral(type);
}

export function isValueType(type: Type): boolean {
  if (type.kind === 'named') return type.typeKind === 'struct' || type.typeKind === 'enum';
  if (type.kind === 'typeParameter') return type.hasStructConstraint;
  return type.kind === 'nullable' || type.kind === 'tuple';
}

/** An unconstrained type parameter is neither a reference type nor a value type. */
export function isReferenceType(type: Type): boolean {
  if (type.kind === 'named') return !isValueType(type);
  if (type.kind !== 'typeParameter') return type.kind === 'array' || type.kind === 'anonymous';
  return (
    type.hasClassConstraint ||
    type.constraintTypes.some(
      constraint =>
        !isInterface(constraint) &&
        !isLibraryType(constraint, 'System.Enum') &&
        isReferenceType(constraint),
    )
  );
}

export const canBeNull = (type: Type): boolean => type.kind === 'nullable' || isReferenceType(type);

/** Dotted and without type arguments, as in `System.Collections.Generic.List`. */
export function fullNameOf(type: NamedType): string {
  const container = type.containingType ? fullNameOf(type.containingType) : type.namespace;
  return container ? `${container}.${type.name}` : type.name;
}

/** A class such as `Student`, which stands in when the user declares none of that name. */
export const isBundledRow = (type: Type): boolean =>
  type.kind === 'named' && type.isLibrary && !type.isStatic && type.namespace === 'LinqLab';

export const isLibraryType = (type: Type, fullName: string): boolean =>
  type.kind === 'named' &&
  fullName.endsWith(type.name) &&
  type.isLibrary &&
  fullNameOf(type) === fullName;

/** The `Invoke` method of a delegate type. */
export function invokeMethodOf(type: Type): MethodSymbol | undefined {
  if (type.kind !== 'named' || type.typeKind !== 'delegate') return undefined;
  const invoke = type.membersNamed('Invoke').at(0);
  return invoke?.kind === 'method' ? invoke : undefined;
}

/** The types that a type is built from. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'named':
      return type.containingType
        ? [type.containingType, ...type.typeArguments]
        : type.typeArguments;
    case 'array':
      return [type.element];
    case 'nullable':
      return [type.underlying];
    case 'tuple':
    case 'anonymous':
      return type.elements.map(element => element.type);
    case 'typeParameter':
    case 'null':
    case 'error':
      return [];
  }
}

const isSimple = (type: Type): boolean =>
  type.kind === 'typeParameter' || specialOf(type) !== undefined;

export const containsType = (type: Type, test: (part: Type) => boolean): boolean =>
  test(type) || (!isSimple(type) && partsOf(type).some(part => containsType(part, test)));

/** Like `===`, but blind to the names of tuple elements, as the run time is. */
export function sameType(first: Type, second: Type): boolean {
  if (first === second) return true;
  if (!sameShape(first, second)) return false;
  const secondParts = partsOf(second);
  return partsOf(first).every((part, index) => sameType(part, secondParts[index]));
}

/** Whether two types differ at most in their parts. */
export function sameShape(first: Type, second: Type): boolean {
  switch (first.kind) {
    case 'named':
      return second.kind === 'named' && first.definition === second.definition;
    case 'array':
      return second.kind === 'array' && first.rank === second.rank;
    case 'nullable':
      return second.kind === 'nullable';
    case 'tuple':
      return second.kind === 'tuple' && first.elements.length === second.elements.length;
    case 'anonymous':
      return (
        second.kind === 'anonymous' &&
        first.elements.length === second.elements.length &&
        first.elements.every(({ name }, index) => name === second.elements[index].name)
      );
    case 'typeParameter':
    case 'null':
    case 'error':
      return first === second;
  }
}
