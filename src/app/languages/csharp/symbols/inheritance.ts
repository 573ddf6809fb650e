import { constructMethod, constructNamed } from './construction.ts';
import type { MemberSymbol, ParameterSymbol } from './members.ts';
import { isInterface, sameType } from './type-facts.ts';
import type { CoreTypes, NamedType, Type } from './types.ts';

/** The library type that declares the members of a type: `Array` for `int[]`, `Nullable<int>` for `int?`. */
export function namedFormOf(core: CoreTypes, type: Type): NamedType {
  switch (type.kind) {
    case 'named':
      return type;
    case 'array':
      return core.type('System.Array');
    case 'nullable':
      return constructNamed(core.type('System.Nullable', 1), [type.underlying]);
    case 'tuple': {
      const definition = core.find('System.ValueTuple', type.elements.length);
      if (!definition) return core.type('System.ValueType');
      return constructNamed(
        definition,
        type.elements.map(element => element.type),
      );
    }
    case 'typeParameter': {
      const classes = type.constraintTypes.map(constraint => namedFormOf(core, constraint));
      const found = classes.find(
        constraint => !isInterface(constraint) && constraint !== core.object,
      );
      return found ?? (type.hasStructConstraint ? core.type('System.ValueType') : core.object);
    }
    case 'anonymous':
    case 'null':
    case 'error':
      return core.object;
  }
}

/** A type and its base classes, the most derived first. */
export function classChain(type: NamedType): NamedType[] {
  const chain = [];
  for (let level: NamedType | undefined = type; level; level = level.baseType) chain.push(level);
  return chain;
}

export const derivesFrom = (type: NamedType, base: NamedType): boolean =>
  classChain(type).some(level => sameType(level, base));

const knownInterfaces = new WeakMap<Type, readonly NamedType[]>();

/** Every interface that a type implements or inherits, each before those that it inherits. */
export function allInterfaces(core: CoreTypes, type: Type): readonly NamedType[] {
  let interfaces = knownInterfaces.get(type);
  if (!interfaces) {
    const all = directSupertypes(core, type).flatMap(supertype => [
      ...(supertype.kind === 'named' && isInterface(supertype) ? [supertype] : []),
      ...allInterfaces(core, supertype),
    ]);
    interfaces = all.filter((candidate, index) => all.lastIndexOf(candidate) === index);
    knownInterfaces.set(type, interfaces);
  }
  return interfaces;
}

function directSupertypes(core: CoreTypes, type: Type): readonly Type[] {
  if (type.kind === 'typeParameter') return type.constraintTypes;
  if (type.kind === 'named')
    return type.baseType ? [...type.interfaces, type.baseType] : type.interfaces;
  if (type.kind !== 'array' || type.rank > 1) return [namedFormOf(core, type)];
  const lists = ['IList', 'IReadOnlyList'].map(name =>
    constructNamed(core.type(`System.Collections.Generic.${name}`, 1), [type.element]),
  );
  return [...lists, namedFormOf(core, type)];
}

const knownChains = new WeakMap<Type, readonly NamedType[]>();

/** The types in which a member of `type` is looked for, the nearest first. */
export function lookupChain(core: CoreTypes, type: Type): readonly NamedType[] {
  if (type.kind === 'error' || type.kind === 'null') return [core.object];
  let chain = knownChains.get(type);
  if (!chain) knownChains.set(type, (chain = findLookupChain(core, type)));
  return chain;
}

function findLookupChain(core: CoreTypes, type: Type): NamedType[] {
  const named = namedFormOf(core, type);
  if (isInterface(type)) return [named, ...allInterfaces(core, type), core.object];
  if (type.kind !== 'typeParameter') return classChain(named);
  return [...classChain(named).slice(0, -1), ...allInterfaces(core, type), core.object];
}

/** The constructions of a generic class or interface that a type is, derives from or implements. */
export function supertypesOf(core: CoreTypes, type: Type, definition: NamedType): NamedType[] {
  if (type.kind === 'named' && type.definition === definition) return [type];
  const candidates = isInterface(definition)
    ? allInterfaces(core, type)
    : classChain(namedFormOf(core, type));
  return candidates.filter(candidate => candidate.definition === definition);
}

const sameParameters = (
  first: readonly ParameterSymbol[],
  second: readonly ParameterSymbol[],
): boolean =>
  first.length === second.length &&
  first.every(
    ({ type, refKind }, index) =>
      refKind === second[index].refKind && sameType(type, second[index].type),
  );

/** Whether two members of one name have the same kind and parameters. Return types are not compared. */
export function sameSignature(first: MemberSymbol, second: MemberSymbol): boolean {
  if (first.kind === 'property' && second.kind === 'property')
    return sameParameters(first.parameters, second.parameters);
  if (first.kind !== 'method' || second.kind !== 'method') return first.kind === second.kind;
  if (first.typeParameters.length !== second.typeParameters.length) return false;
  const aligned =
    first.typeParameters.length > 0 ? constructMethod(second, first.typeArguments) : second;
  return sameParameters(first.parameters, aligned.parameters);
}

/** The nearest member of a base class that an `override` matches, whether or not it is virtual. */
export function overriddenMember(member: MemberSymbol): MemberSymbol | undefined {
  if (!member.isOverride) return undefined;
  for (const base of classChain(member.containingType).slice(1)) {
    const found = base
      .membersNamed(member.name)
      .find(candidate => candidate.accessibility !== 'private' && sameSignature(member, candidate));
    if (found) return found;
  }
  return undefined;
}

/** The member that runs when `interfaceMember` is used on an instance of `type`. */
export function implementationOf(
  core: CoreTypes,
  type: NamedType,
  interfaceMember: MemberSymbol,
): MemberSymbol | undefined {
  for (const level of [...classChain(type), ...allInterfaces(core, type)]) {
    const matches = level
      .membersNamed(interfaceMember.name)
      .filter(member => sameSignature(member, interfaceMember));
    const found =
      matches.find(
        ({ explicitInterface }) =>
          explicitInterface && sameType(explicitInterface, interfaceMember.containingType),
      ) ?? matches.find(member => member.accessibility === 'public' && !isInterface(level));
    if (found) return found;
  }
  return interfaceMember.isAbstract ? undefined : interfaceMember;
}
