import { allInterfaces, derivesFrom, namedFormOf } from '../../symbols/inheritance.ts';
import {
  canBeNull,
  isEnum,
  isIntegral,
  isInterface,
  isNumeric,
  isReferenceType,
  isValueType,
  isVoid,
  sameType,
  specialOf,
  withoutNullable,
} from '../../symbols/type-facts.ts';
import type { CoreTypes, NamedType, Type } from '../../symbols/types.ts';
import type { ConstantValue, TypeKeyword } from '../../syntax/tree.ts';
import { fitsIn } from '../constants.ts';
import type { Conversion } from '../tree.ts';

// The conversions that the language itself defines.

const reals = ['float', 'double', 'decimal'] as const;
const widenings: Partial<Record<TypeKeyword, readonly TypeKeyword[]>> = {
  sbyte: ['short', 'int', 'long', ...reals],
  byte: ['short', 'ushort', 'int', 'uint', 'long', 'ulong', ...reals],
  short: ['int', 'long', ...reals],
  ushort: ['int', 'uint', 'long', 'ulong', ...reals],
  char: ['ushort', 'int', 'uint', 'long', 'ulong', ...reals],
  int: ['long', ...reals],
  uint: ['long', 'ulong', ...reals],
  long: reals,
  ulong: reals,
  float: ['double'],
};

export const identity = (from: Type, to: Type = from): Conversion => ({
  kind: 'identity',
  from,
  to,
});

type Classify = (from: Type, to: Type) => Conversion | undefined;

export function tupleConversion(from: Type, to: Type, classify: Classify): Conversion | undefined {
  if (from.kind !== 'tuple' || to.kind !== 'tuple' || from.elements.length !== to.elements.length)
    return undefined;
  const elements = from.elements.map((element, index) =>
    classify(element.type, to.elements[index].type),
  );
  return elements.every(element => element !== undefined)
    ? { kind: 'tuple', from, to, elements }
    : undefined;
}

export function nullableConversion(
  from: Type,
  to: Type,
  classify: Classify,
): Conversion | undefined {
  const underlying = classify(withoutNullable(from), withoutNullable(to));
  return underlying && { kind: 'nullable', from, to, underlying };
}

/** A constant also converts to any integral type that holds it, and zero to any enum. */
export function standardImplicit(
  core: CoreTypes,
  from: Type,
  to: Type,
  constant?: ConstantValue,
): Conversion | undefined {
  if (isVoid(from) || isVoid(to)) return undefined;
  if (sameType(from, to) || from.kind === 'error' || to.kind === 'error') return identity(from, to);
  if (from.kind === 'null')
    return canBeNull(to) ? { kind: 'reference', from, to, isExplicit: false } : undefined;
  if (to.kind === 'nullable') {
    return isValueType(from)
      ? nullableConversion(from, to, (value, target) =>
          standardImplicit(core, value, target, constant),
        )
      : undefined;
  }
  const source = specialOf(from);
  const target = specialOf(to);
  if (source && target && target !== 'object') {
    const isImplicit = widenings[source]?.includes(target) || narrowsConstant(source, to, constant);
    return isImplicit ? { kind: 'numeric', from, to, isChecked: false } : undefined;
  }
  if (isEnum(to)) {
    const isZero = (constant === 0 || constant === 0n) && source !== 'char' && isNumeric(from);
    return isZero ? { kind: 'enum', from, to, isChecked: false } : undefined;
  }
  if (to.kind === 'tuple')
    return tupleConversion(from, to, (element, type) => standardImplicit(core, element, type));
  if (isValueType(to) || !isSubtype(core, withoutNullable(from), to)) return undefined;
  const isBoxing = isValueType(from) || from.kind === 'typeParameter';
  return isBoxing
    ? { kind: 'boxing', from, to }
    : { kind: 'reference', from, to, isExplicit: false };
}

function narrowsConstant(
  source: TypeKeyword,
  to: Type,
  constant: ConstantValue | undefined,
): boolean {
  if (typeof constant !== 'number' && typeof constant !== 'bigint') return false;
  const isAllowed =
    source === 'int'
      ? isIntegral(to) && specialOf(to) !== 'char'
      : source === 'long' && specialOf(to) === 'ulong';
  return isAllowed && fitsIn(BigInt(constant), to);
}

/** Contravariant interfaces can be declared so that the question never ends. */
const maxVarianceDepth = 30;

/** Whether a reference or boxing conversion exists, or none is needed. */
export function isSubtype(core: CoreTypes, from: Type, to: Type, depth = 0): boolean {
  if (to === core.object || sameType(from, to)) return true;
  if (depth > maxVarianceDepth) return false;
  if (
    from.kind === 'typeParameter' &&
    from.constraintTypes.some(constraint => isSubtype(core, constraint, to, depth + 1))
  )
    return true;
  if (to.kind === 'array') {
    return (
      from.kind === 'array' &&
      from.rank === to.rank &&
      isReferenceSubtype(core, from.element, to.element, depth)
    );
  }
  if (to.kind !== 'named') return false;
  if (to.typeKind === 'class') return derivesFrom(namedFormOf(core, from), to);
  if (to.typeKind !== 'interface' && to.typeKind !== 'delegate') return false;
  if (from.kind === 'named' && variesTo(core, from, to, depth)) return true;
  return allInterfaces(core, from).some(candidate =>
    from.kind === 'array' && candidate.definition === to.definition && to.typeArguments.length === 1
      ? isReferenceSubtype(core, from.element, to.typeArguments[0], depth)
      : variesTo(core, candidate, to, depth),
  );
}

/** Whether a value can be used as another type without changing how it is stored. */
export const isReferenceSubtype = (core: CoreTypes, from: Type, to: Type, depth = 0): boolean =>
  sameType(from, to) ||
  from.kind === 'error' ||
  to.kind === 'error' ||
  (isReferenceType(from) && isSubtype(core, from, to, depth + 1));

function variesTo(core: CoreTypes, from: NamedType, to: NamedType, depth: number): boolean {
  if (from.definition !== to.definition) return false;
  if (from.containingType && to.containingType && !sameType(from.containingType, to.containingType))
    return false;
  return to.typeParameters.every(({ variance }, index) => {
    const source = from.typeArguments[index];
    const target = to.typeArguments[index];
    if (variance === 'out') return isReferenceSubtype(core, source, target, depth);
    return variance === 'in'
      ? isReferenceSubtype(core, target, source, depth)
      : sameType(source, target);
  });
}

export function standardExplicit(
  core: CoreTypes,
  from: Type,
  to: Type,
  isChecked: boolean,
): Conversion | undefined {
  const implicit = standardImplicit(core, from, to);
  if (implicit || isVoid(from) || isVoid(to) || from.kind === 'null') return implicit;
  const explicit: Classify = (source, target) => standardExplicit(core, source, target, isChecked);
  if (isValueType(from) && isValueType(to)) {
    if (from.kind === 'nullable' || to.kind === 'nullable')
      return nullableConversion(from, to, explicit);
    if (isNumeric(from) && isNumeric(to)) return { kind: 'numeric', from, to, isChecked };
    if ((isNumeric(from) || isEnum(from)) && (isNumeric(to) || isEnum(to)))
      return { kind: 'enum', from, to, isChecked };
    return tupleConversion(from, to, explicit);
  }
  if (isValueType(to) || to.kind === 'typeParameter') {
    const canHold =
      isSubtype(core, withoutNullable(to), from) ||
      (to.kind === 'typeParameter' && isInterface(from));
    return canHold ? { kind: 'unboxing', from, to } : undefined;
  }
  return mayBeInstance(core, from, to)
    ? { kind: 'reference', from, to, isExplicit: true }
    : undefined;
}

/** Whether a reference of one type could turn out to be of the other. */
function mayBeInstance(core: CoreTypes, from: Type, to: Type): boolean {
  if (from.kind === 'typeParameter') return isInterface(to);
  if (!isReferenceType(from) || !isReferenceType(to)) return false;
  if (isSubtype(core, to, from) || isSubtype(core, from, to)) return true;
  if (from.kind === 'array' && to.kind === 'array')
    return from.rank === to.rank && mayBeInstance(core, from.element, to.element);
  const isOpen = (type: Type): boolean => type.kind === 'named' && !type.isSealed;
  return (isInterface(from) && isOpen(to)) || (isInterface(to) && isOpen(from));
}
