import type { MethodSymbol, NamespaceSymbol } from '../../symbols/members.ts';
import type { NamedType } from '../../symbols/types.ts';
import type { Context } from '../context.ts';
import type { Scope } from '../scope.ts';
import { isAccessible } from './accessibility.ts';
import { methodsAmong } from './lookup.ts';
import { typesOf } from './namespaces.ts';

const knownHolders = new WeakMap<NamespaceSymbol, readonly NamedType[]>();

const declaresExtensions = (type: NamedType): boolean =>
  type.syntax.some(({ members }) =>
    members.some(
      member =>
        member.kind === 'extension' || (member.kind === 'method' && member.parameters[0]?.isThis),
    ),
  );

export function extensionHolders(namespace: NamespaceSymbol): readonly NamedType[] {
  let holders = knownHolders.get(namespace);
  if (!holders)
    knownHolders.set(namespace, (holders = typesOf(namespace).filter(declaresExtensions)));
  return holders;
}

/** The classes with extension members that are in scope, in the groups that are tried in turn. */
export function extensionGroups(context: Context): (readonly NamedType[])[] {
  const groups = [];
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    if (scope.kind !== 'namespace') continue;
    const { namespaces, staticTypes } = scope.imports();
    groups.push(extensionHolders(scope.namespace), [
      ...new Set([...namespaces.flatMap(extensionHolders), ...staticTypes]),
    ]);
  }
  return groups;
}

export type ExtensionKind = 'method' | 'property' | 'staticMethod' | 'staticProperty';

export function extensionKindOf({
  isExtension,
  extensionBlock,
}: MethodSymbol): ExtensionKind | undefined {
  if (isExtension) return extensionBlock?.isProperty ? 'property' : 'method';
  return extensionBlock && (extensionBlock.isProperty ? 'staticProperty' : 'staticMethod');
}

const knownExtensions = new WeakMap<Scope, Map<string, MethodSymbol[][]>>();

function membersOfHolders(context: Context, name: string): MethodSymbol[][] {
  let { scope } = context;
  while (scope.kind !== 'namespace') scope = scope.parent;
  let byName = knownExtensions.get(scope);
  if (!byName) knownExtensions.set(scope, (byName = new Map()));
  let groups = byName.get(name);
  if (!groups) {
    groups = extensionGroups(context).map(holders =>
      methodsAmong(holders.flatMap(holder => holder.membersNamed(name))),
    );
    byName.set(name, groups);
  }
  return groups;
}

export function lookupExtensions(
  context: Context,
  name: string,
  kind: ExtensionKind,
): MethodSymbol[][] {
  const groups = [];
  for (const members of membersOfHolders(context, name)) {
    const methods = members.filter(
      method => extensionKindOf(method) === kind && isAccessible(context, method),
    );
    if (methods.length > 0) groups.push(methods);
  }
  return groups;
}
