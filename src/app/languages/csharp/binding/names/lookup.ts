import { constructNamed } from '../../symbols/construction.ts';
import { allInterfaces, lookupChain, sameSignature } from '../../symbols/inheritance.ts';
import type {
  MemberSymbol,
  MethodSymbol,
  NamespaceSymbol,
  ParameterSymbol,
} from '../../symbols/members.ts';
import { invokeMethodOf } from '../../symbols/type-facts.ts';
import type { NamedType, Type } from '../../symbols/types.ts';
import type { Context } from '../context.ts';
import type { LocalEntry, LocalScope, NamespaceScope, Scope } from '../scope.ts';
import { isAccessible } from './accessibility.ts';
import { childNamespace, typeInNamespace } from './namespaces.ts';

export interface MemberLookup {
  /** One field, property or event, or any number of methods or indexers. */
  readonly members: readonly MemberSymbol[];
  /** What would have been found if it were accessible, or if it could be called. */
  readonly rejected?: MemberSymbol;
}

const isOverloadable = (member: MemberSymbol): boolean =>
  member.kind === 'method' || member.name === 'this[]';

export function lookupMembers(
  context: Context,
  type: Type,
  name: string,
  isInvoked = false,
): MemberLookup {
  const members: MemberSymbol[] = [];
  let rejected: MemberSymbol | undefined;
  for (const level of lookupChain(context.core, type)) {
    const nearer = members.length;
    for (const member of level.membersNamed(name)) {
      if (member.explicitInterface) continue;
      if (!isAccessible(context, member)) {
        if (!member.isLibrary || member.accessibility === 'protected') rejected ??= member;
      } else if (isOverloadable(member)) {
        if (!members.some((other, index) => index < nearer && sameSignature(other, member)))
          members.push(member);
      } else if (
        isInvoked &&
        member.kind !== 'method' &&
        member.type.kind !== 'error' &&
        !invokeMethodOf(member.type)
      )
        rejected ??= member;
      else if (members.length === 0) return { members: [member] };
    }
  }
  if (members.length === 0 && name === 'GetEnumerator')
    return { members: libraryEnumerator(context, type), rejected };
  return { members, rejected };
}

/** The library's collections have a public `GetEnumerator`, which is declared only on their interface. */
function libraryEnumerator({ core }: Context, type: Type): readonly MemberSymbol[] {
  const collection = lookupChain(core, type).find(level => level.isLibrary) ?? core.object;
  return allInterfaces(core, collection)
    .flatMap(each => each.membersNamed('GetEnumerator'))
    .slice(0, 1);
}

export const methodsAmong = (members: readonly MemberSymbol[]): MethodSymbol[] =>
  members.filter(member => member.kind === 'method');

/** The result still needs its own type arguments. With no arity, any type of the name will do. */
export function lookupNestedType(
  container: Type,
  name: string,
  arity: number | undefined,
): NamedType | undefined {
  for (
    let level = container.kind === 'named' ? container : undefined;
    level;
    level = level.baseType
  ) {
    const found = level.nestedTypes.find(
      type => type.name === name && (arity === undefined || type.typeParameters.length === arity),
    );
    if (found) return constructNamed(found, found.typeParameters, level);
  }
  return undefined;
}

export type TypeLookup =
  | { readonly kind: 'type'; readonly type: Type; readonly isAlias?: boolean }
  | { readonly kind: 'namespace'; readonly namespace: NamespaceSymbol }
  | { readonly kind: 'ambiguous'; readonly types: readonly NamedType[] };

export type NameLookup =
  | TypeLookup
  | { readonly kind: 'local'; readonly entry: LocalEntry; readonly scope: LocalScope }
  | {
      readonly kind: 'primaryParameter';
      readonly parameter: ParameterSymbol;
      readonly owner: NamedType;
    }
  /** `owner` is the enclosing type in which they were found. Those of a `using static` have none. */
  | {
      readonly kind: 'members';
      readonly members: readonly MemberSymbol[];
      readonly owner: NamedType | undefined;
    };

export function lookupInNamespace(
  context: Context,
  namespace: NamespaceSymbol,
  name: string,
  arity: number | undefined,
): TypeLookup | undefined {
  const type = typeInNamespace(namespace, name, arity);
  const child = arity ? undefined : childNamespace(namespace, name);
  if (type && isAccessible(context, type) && !(child && type.isLibrary))
    return { kind: 'type', type };
  return child && { kind: 'namespace', namespace: child };
}

function lookupImportedType(
  context: Context,
  scope: NamespaceScope,
  name: string,
  arity: number | undefined,
): TypeLookup | undefined {
  const { aliases, namespaces, staticTypes } = scope.imports();
  const alias = arity ? undefined : aliases.get(name);
  if (alias)
    return alias.kind === 'namespace'
      ? { kind: 'namespace', namespace: alias }
      : { kind: 'type', type: alias, isAlias: true };
  const types: NamedType[] = [];
  const consider = (type: NamedType | undefined): void => {
    if (type && !types.includes(type) && isAccessible(context, type)) types.push(type);
  };
  for (const namespace of namespaces) consider(typeInNamespace(namespace, name, arity));
  for (const type of staticTypes) consider(lookupNestedType(type, name, arity));
  if (types.length > 1 && arity !== undefined) return { kind: 'ambiguous', types };
  return types.length > 0 ? { kind: 'type', type: types[0] } : undefined;
}

function lookupTypeIn(
  context: Context,
  scope: Scope,
  name: string,
  arity: number | undefined,
): TypeLookup | undefined {
  if (scope.kind === 'namespace') {
    return (
      lookupInNamespace(context, scope.namespace, name, arity) ??
      lookupImportedType(context, scope, name, arity)
    );
  }
  const local =
    scope.kind === 'local'
      ? scope.entries.get(name)
      : scope.type.typeParameters.find(parameter => parameter.name === name);
  if (local?.kind === 'typeParameter' && !arity) return { kind: 'type', type: local };
  const type = scope.kind === 'type' ? lookupNestedType(scope.type, name, arity) : undefined;
  return type && { kind: 'type', type };
}

export function lookupType(
  context: Context,
  name: string,
  arity: number | undefined,
): TypeLookup | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const found = lookupTypeIn(context, scope, name, arity);
    if (found) return found;
  }
  return undefined;
}

export function primaryConstructorOf(type: NamedType): MethodSymbol | undefined {
  if (!type.syntax.some(part => part.parameters)) return undefined;
  return methodsAmong(type.membersNamed('.ctor')).find(
    method => method.synthesized === 'primaryConstructor',
  );
}

/** What a simple name means in an expression. */
export function lookupName(
  context: Context,
  name: string,
  arity: number,
  isInvoked: boolean,
): NameLookup | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    if (scope.kind === 'local') {
      const entry = scope.entries.get(name);
      if (entry && entry.kind !== 'typeParameter' && (arity === 0 || entry.kind === 'method'))
        return { kind: 'local', entry, scope };
    } else if (scope.kind === 'type') {
      const { members } = lookupMembers(context, scope.type, name, isInvoked);
      if (members.length > 0 && (arity === 0 || members[0].kind === 'method'))
        return { kind: 'members', members, owner: scope.type };
      const parameter = primaryConstructorOf(scope.type)?.parameters.find(
        candidate => candidate.name === name,
      );
      if (parameter) return { kind: 'primaryParameter', parameter, owner: scope.type };
    }
    const type = lookupTypeIn(context, scope, name, arity);
    const members =
      scope.kind === 'namespace' && (!type || isInvoked)
        ? importedMembers(context, scope, name)
        : [];
    if (members.length > 0) return { kind: 'members', members, owner: undefined };
    if (type) return type;
  }
  return undefined;
}

function importedMembers(context: Context, scope: NamespaceScope, name: string): MemberSymbol[] {
  const members = scope.imports().staticTypes.flatMap(type => type.membersNamed(name));
  return members.filter(
    member =>
      member.isStatic &&
      isAccessible(context, member) &&
      !(member.kind === 'method' && member.isExtension),
  );
}
