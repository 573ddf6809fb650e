import {
  isLibraryType,
  isVoid,
  partsOf,
  sameShape,
  sameType,
  specialOf,
  withoutNullable,
} from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';
import { implicitConversion } from '../conversions/classify.ts';
import {
  collectionElementOf,
  isSpan,
  isTask,
  signatureOf,
  taskResultOf,
} from '../conversions/target-types.ts';
import type { CallArgument, PendingLambda, Value } from '../values.ts';
import { type Candidate, typesAt } from './candidates.ts';

/** 1 when the first is better, -1 when the second is, and 0 when neither is. */
type Preference = number;

const prefer = (first: unknown, second: unknown): Preference =>
  Number(Boolean(first)) - Number(Boolean(second));

/** One side wins if it is better somewhere and worse nowhere. */
export const overall = (preferences: readonly Preference[]): Preference =>
  prefer(preferences.includes(1), preferences.includes(-1));

/** The item that is better than each of the others. */
export function bestOf<T>(
  items: readonly T[],
  compare: (first: T, second: T) => Preference,
): T | undefined {
  if (items.length < 2) return items[0];
  const best = items.reduce((leader, item) => (compare(leader, item) > 0 ? leader : item));
  return items.every(item => item === best || compare(best, item) > 0) ? best : undefined;
}

export function betterConversion(
  core: CoreTypes,
  value: Value,
  first: Type,
  second: Type,
): Preference {
  if (sameType(first, second)) return 0;
  if (value.kind === 'pending' && value.form === 'collection')
    return betterCollection(core, value.elements, first, second);
  const exactness = prefer(matchesExactly(core, value, first), matchesExactly(core, value, second));
  if (exactness !== 0) return exactness;
  if (value.kind === 'pending' && value.form === 'variable') return 0;
  return betterTarget(core, first, second);
}

function matchesExactly(core: CoreTypes, value: Value, type: Type): boolean {
  if (value.type) return sameType(value.type, type);
  if (value.kind !== 'pending') return false;
  if (value.form === 'tuple') {
    return (
      type.kind === 'tuple' &&
      value.elements.every((element, index) =>
        matchesExactly(core, element, type.elements[index].type),
      )
    );
  }
  return value.form === 'lambda' && returnsExactly(core, value, type);
}

function returnsExactly(core: CoreTypes, lambda: PendingLambda, type: Type): boolean {
  const signature = signatureOf(type);
  const result = signature && lambda.returnTypeFor(signature.parameters);
  if (!signature || !result || isVoid(signature.returnType)) return false;
  if (!lambda.isAsync) return sameType(result, signature.returnType);
  const wanted = taskResultOf(core, signature.returnType);
  return wanted !== undefined && sameType(wanted, taskResultOf(core, result) ?? result);
}

const signedTypes = new Set(['sbyte', 'short', 'int', 'long']);
const unsignedTypes = new Set(['byte', 'ushort', 'uint', 'ulong']);

function betterTarget(core: CoreTypes, first: Type, second: Type): Preference {
  if (sameType(first, second)) return 0;
  const narrower = prefer(
    implicitConversion(core, first, second),
    implicitConversion(core, second, first),
  );
  if (narrower !== 0) return narrower;
  if (
    isTask(first) &&
    isTask(second) &&
    first.typeArguments.length > 0 &&
    second.typeArguments.length > 0
  ) {
    return betterTarget(core, first.typeArguments[0], second.typeArguments[0]);
  }
  const firstResult = signatureOf(first)?.returnType;
  const secondResult = signatureOf(second)?.returnType;
  if (firstResult && secondResult)
    return (
      prefer(!isVoid(firstResult), !isVoid(secondResult)) ||
      betterTarget(core, firstResult, secondResult)
    );
  const [left, right] = [first, second].map(type => specialOf(withoutNullable(type)) ?? '');
  return prefer(
    signedTypes.has(left) && unsignedTypes.has(right),
    signedTypes.has(right) && unsignedTypes.has(left),
  );
}

function betterCollection(
  core: CoreTypes,
  elements: readonly Value[],
  first: Type,
  second: Type,
): Preference {
  const [firstElement, secondElement] = [first, second].map(
    type => collectionElementOf(core, withoutNullable(type)) ?? type,
  );
  const narrower =
    isSpan(first) || isSpan(second)
      ? 0
      : prefer(implicitConversion(core, first, second), implicitConversion(core, second, first));
  if (narrower !== 0) return narrower;
  if (!sameType(firstElement, secondElement))
    return overall(
      elements.map(element => betterConversion(core, element, firstElement, secondElement)),
    );
  return (
    prefer(isSpan(first), isSpan(second)) ||
    prefer(
      isLibraryType(first, 'System.ReadOnlySpan'),
      isLibraryType(second, 'System.ReadOnlySpan'),
    )
  );
}

export function betterCandidate(
  core: CoreTypes,
  args: readonly CallArgument[],
  first: Candidate,
  second: Candidate,
): Preference {
  const preferences = args.map(({ value }, index) =>
    betterConversion(core, value, first.types[index], second.types[index]),
  );
  if (preferences.some(preference => preference !== 0)) return overall(preferences);

  const usesDefaults = ({ member, positions, isExpanded }: Candidate): boolean =>
    member.parameters.some(
      ({ isParams }, position) => !positions.includes(position) && !(isExpanded && isParams),
    );
  const simpler =
    prefer(!first.isExpanded, !second.isExpanded) ||
    prefer(!usesDefaults(first), !usesDefaults(second));
  if (usesDefaults(first) !== usesDefaults(second)) return simpler;
  if (!first.types.every((type, index) => sameType(type, second.types[index]))) return 0;

  const isGeneric = ({ member }: Candidate): boolean =>
    member.kind === 'method' && member.typeParameters.length > 0;
  const declaredTypes = ({ member, positions, isExpanded }: Candidate): Type[] =>
    typesAt(core, member.definition, positions, isExpanded);
  const byValue = ({ member }: Candidate): boolean =>
    member.parameters.every(({ refKind }) => refKind !== 'in');
  const paramsType = ({ member }: Candidate): Type =>
    member.parameters[member.parameters.length - 1].type;
  return (
    prefer(!isGeneric(first), !isGeneric(second)) ||
    simpler ||
    (first.isExpanded
      ? Math.sign(first.member.parameters.length - second.member.parameters.length)
      : 0) ||
    moreSpecific(declaredTypes(first), declaredTypes(second)) ||
    prefer(byValue(first), byValue(second)) ||
    (first.isExpanded ? betterCollection(core, [], paramsType(first), paramsType(second)) : 0)
  );
}

/** A type parameter is less specific than any other type. */
const moreSpecific = (first: readonly Type[], second: readonly Type[]): Preference =>
  overall(
    first.map((type, index) =>
      sameShape(type, second[index])
        ? moreSpecific(partsOf(type), partsOf(second[index]))
        : prefer(type.kind !== 'typeParameter', second[index].kind !== 'typeParameter'),
    ),
  );
