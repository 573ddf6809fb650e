import { lookupChain } from '../../symbols/inheritance.ts';
import type { AnySymbol, MemberSymbol } from '../../symbols/members.ts';
import type { NamedType, Type } from '../../symbols/types.ts';
import type { MemberDeclaration } from '../../syntax/tree.ts';
import type { Context } from '../context.ts';
import type { Scope } from '../scope.ts';
import { isAccessible } from './accessibility.ts';
import { lookupMembers, primaryConstructorOf } from './lookup.ts';
import { namespacesOf, typesOf } from './namespaces.ts';

/** The names that a type declares, read from its syntax so that no signature is resolved. */
export const declaredNames = (type: NamedType): string[] =>
  type.syntax.flatMap(part => [
    ...(part.isRecord ? (part.parameters ?? []).map(({ name }) => name.text) : []),
    ...part.members.flatMap(namesDeclaredBy),
  ]);

function namesDeclaredBy(member: MemberDeclaration): string[] {
  if (member.kind === 'extension') return member.members.flatMap(namesDeclaredBy);
  return member.kind === 'field'
    ? member.declarators.map(({ name }) => name.text)
    : [member.name.text];
}

const canBeNamed = (member: MemberSymbol): boolean =>
  member.kind === 'method'
    ? member.methodKind === 'ordinary' || member.methodKind === 'delegateInvoke'
    : member.name !== 'this[]';

/** The accessible members and nested types of a type, inherited ones too. */
export function visibleMembers(context: Context, type: Type): (MemberSymbol | NamedType)[] {
  const chain = lookupChain(context.core, type);
  const names = new Set(
    chain.flatMap(level =>
      level
        .members()
        .filter(canBeNamed)
        .map(({ name }) => name),
    ),
  );
  return [
    ...[...names].flatMap(name => lookupMembers(context, type, name).members),
    ...chain.flatMap(level => level.nestedTypes).filter(nested => isAccessible(context, nested)),
  ];
}

function symbolsIn(context: Context, scope: Scope, position: number): AnySymbol[] {
  if (scope.kind === 'local') {
    return [...scope.entries.values()].flatMap((entry): AnySymbol[] => {
      if (
        entry.kind === 'undeclared' ||
        (entry.kind === 'local' && entry.declaration.end >= position)
      )
        return [];
      return [entry.kind === 'range' ? entry.symbol : entry];
    });
  }
  if (scope.kind === 'type') {
    const hasInstance = context.instance === 'available' && scope.type === context.containingType;
    const members = visibleMembers(context, scope.type).filter(
      member => hasInstance || member.kind === 'named' || member.isStatic,
    );
    return [
      ...scope.type.typeParameters,
      ...members,
      ...((hasInstance && primaryConstructorOf(scope.type)?.parameters) || []),
    ];
  }
  const { namespaces, staticTypes } = scope.imports();
  return [
    ...[scope.namespace, ...namespaces]
      .flatMap(typesOf)
      .filter(type => isAccessible(context, type)),
    ...namespacesOf(scope.namespace),
    ...staticTypes
      .flatMap(type => type.members())
      .filter(member => member.isStatic && canBeNamed(member) && isAccessible(context, member)),
  ];
}

/** Resolves no member, so it can be asked while a member's own signature is being resolved. */
export function visibleTypes(context: Context): NamedType[] {
  const types: NamedType[] = [];
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    if (scope.kind === 'type') types.push(...scope.type.nestedTypes);
    if (scope.kind === 'namespace')
      types.push(...[scope.namespace, ...scope.imports().namespaces].flatMap(typesOf));
  }
  return types.filter(type => isAccessible(context, type));
}

/** What a simple name could mean, nearest first and without what is hidden. */
export function visibleSymbols(context: Context, position: number): AnySymbol[] {
  const visible: AnySymbol[] = [];
  const taken = new Set<string>();
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const symbols = symbolsIn(context, scope, position).filter(
      symbol => !taken.has(nameOf(symbol)),
    );
    for (const symbol of symbols) {
      visible.push(symbol);
      taken.add(nameOf(symbol));
    }
  }
  return visible;
}

export const nameOf = (symbol: AnySymbol): string => ('name' in symbol ? symbol.name : '');
