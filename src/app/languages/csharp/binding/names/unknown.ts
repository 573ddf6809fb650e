import { type Problem, unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { lookupChain, supertypesOf } from '../../symbols/inheritance.ts';
import type { NamespaceSymbol } from '../../symbols/members.ts';
import { isLibraryType, fullNameOf } from '../../symbols/type-facts.ts';
import type { Type } from '../../symbols/types.ts';
import type { Identifier } from '../../syntax/tree.ts';
import type { Context } from '../context.ts';
import { genericCollection } from '../conversions/target-types.ts';
import type { NamespaceScope, Scope } from '../scope.ts';
import { isAccessible } from './accessibility.ts';
import { extensionGroups, extensionHolders, lookupExtensions } from './extensions.ts';
import { lookupMembers, lookupType } from './lookup.ts';
import { namespacesOf, qualify, typeInNamespace, typesOf } from './namespaces.ts';
import { closestName } from './spelling.ts';
import { declaredNames, nameOf, visibleSymbols, visibleTypes } from './visible.ts';

// Why a name was not found: it is misspelt, its using is missing, or .NET has it and we do not.

const unsupportedTypeKeywords = new Set(['dynamic', 'nint', 'nuint']);

/** The ways into the parts of .NET whose extension classes the library may lack altogether. */
const gateways =
  /^(?:AsSpan|AsMemory|AsQueryable|ToAsyncEnumerable|To(?:Immutable|Frozen)[A-Z]\w+)$/;

function namespaceScopes(context: Context): NamespaceScope[] {
  const scopes = [];
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent)
    if (scope.kind === 'namespace') scopes.push(scope);
  return scopes;
}

function searchNamespaces(
  root: NamespaceSymbol,
  test: (namespace: NamespaceSymbol) => boolean,
): string | undefined {
  for (const child of namespacesOf(root)) {
    const found = test(child) ? child.fullName : searchNamespaces(child, test);
    if (found) return found;
  }
  return undefined;
}

export function unknownSimpleName(
  context: Context,
  { text: name, start }: Identifier,
  arity: number,
  wanted: 'type' | 'value',
): Problem {
  const { dotNetNames, globalNamespace, topLevelScope } = context.compilation;
  const scopes = namespaceScopes(context);
  if (unsupportedTypeKeywords.has(name)) return unsupported(name);
  const sameName = lookupType(context, name, undefined);
  if (sameName?.kind === 'type' && sameName.type.kind === 'named') {
    const { type } = sameName;
    const isLacking =
      type.isLibrary && arity > 1 && ['Func', 'Action', 'Tuple', 'ValueTuple'].includes(name);
    return isLacking
      ? unsupported(`${name} with ${arity} type arguments`)
      : errors.wrongArity(type);
  }
  for (const namespace of scopes.flatMap(scope => [
    scope.namespace,
    ...scope.imports().namespaces,
  ])) {
    if (dotNetNames?.hasType(namespace.fullName, name))
      return unsupported(qualify(namespace, name));
  }
  if (wanted === 'value') {
    const inherited =
      context.containingType && lookupMembers(context, context.containingType, name, true).rejected;
    if (inherited)
      return isAccessible(context, inherited)
        ? errors.notInvocable(inherited)
        : errors.inaccessible(inherited);
    const imported = scopes
      .flatMap(scope => scope.imports().staticTypes)
      .find(type => type.isLibrary && dotNetNames?.hasMember(fullNameOf(type), name));
    if (imported) return unsupported(`${imported.name}.${name}`);
    if (topLevelScope?.entries.has(name)) return errors.topLevelNameInType(name);
  }
  const namespace = searchNamespaces(
    globalNamespace,
    candidate => typeInNamespace(candidate, name, arity) !== undefined,
  );
  const candidates = wanted === 'type' ? visibleTypes(context) : visibleSymbols(context, start);
  const advice = { namespace, suggestion: closestName(name, candidates.map(nameOf)) };
  if (wanted === 'value') return errors.unknownName(name, advice);
  return name === 'var' ? errors.misplacedVar() : errors.unknownType(name, advice);
}

export function unknownInNamespace(
  context: Context,
  namespace: NamespaceSymbol,
  name: string,
): Problem {
  const sameName = typeInNamespace(namespace, name, undefined);
  if (sameName) return errors.wrongArity(sameName);
  if (context.compilation.dotNetNames?.hasType(namespace.fullName, name))
    return unsupported(qualify(namespace, name));
  const names = [...typesOf(namespace), ...namespacesOf(namespace)].map(nameOf);
  const advice = { suggestion: closestName(name, names) };
  return namespace.fullName === ''
    ? errors.unknownGlobalName(name, advice)
    : errors.unknownInNamespace(namespace.fullName, name, advice);
}

export function unknownMember(
  context: Context,
  type: Type,
  name: string,
  access: 'instance' | 'static',
): Problem {
  const { core, dotNetNames, globalNamespace } = context.compilation;
  const { rejected } = lookupMembers(context, type, name, true);
  if (rejected)
    return isAccessible(context, rejected)
      ? errors.notInvocable(rejected)
      : errors.inaccessible(rejected);
  const chain = lookupChain(core, type);
  const owner = chain.find(
    level =>
      level.isLibrary &&
      dotNetNames?.hasMember(fullNameOf(level), name) &&
      level.membersNamed(name).length === 0,
  );
  if (owner) return unsupported(`${owner.name}.${name}`);
  const names = chain.flatMap(declaredNames);
  if (isLibraryType(type, 'LinqLab.files'))
    return errors.unknownFile(name, { suggestion: closestName(name, names) });
  if (access === 'static')
    return errors.unknownStaticMember(type, name, { suggestion: closestName(name, names) });

  const holders = extensionGroups(context).flat();
  const extensionNames = holders.flatMap(declaredNames);
  const extensions = lookupExtensions(context, name, 'method').flat();
  const isInScope = extensions.length > 0;
  const lacking =
    !isInScope &&
    holders.find(holder => holder.isLibrary && dotNetNames?.hasMember(fullNameOf(holder), name));
  if (lacking) return unsupported(`${lacking.name}.${name}`);
  if (!isInScope && gateways.test(name)) return unsupported(name);
  const element = supertypesOf(core, type, genericCollection(core, 'IEnumerable')).at(0)
    ?.typeArguments[0];
  const has = (holder: Type): boolean =>
    lookupMembers(context, holder, name).members.length > 0 ||
    ('elements' in holder && holder.elements.some(part => part.name === name));
  const elementNames = 'elements' in type ? type.elements.map(nameOf) : [];
  return errors.unknownMember(type, name, {
    namespace: isInScope
      ? undefined
      : searchNamespaces(globalNamespace, space =>
          extensionHolders(space).some(holder => declaredNames(holder).includes(name)),
        ),
    suggestion: isInScope
      ? undefined
      : closestName(name, [...elementNames, ...names, ...extensionNames]),
    extensions: !isInScope
      ? undefined
      : extensions.some(method => method.typeParameters.length > 0)
        ? 'generic'
        : 'plain',
    isSequence: element !== undefined,
    isOnElement: element !== undefined && has(element),
    isOnValue: type.kind === 'nullable' && has(type.underlying),
  });
}
