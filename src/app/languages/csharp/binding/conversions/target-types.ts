import { supertypesOf } from '../../symbols/inheritance.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import { invokeMethodOf, isInterface, isLibraryType } from '../../symbols/type-facts.ts';
import type { CoreTypes, NamedType, Type } from '../../symbols/types.ts';
import { isSubtype } from './standard.ts';

// What lambdas, collection expressions and `await` need to know about library types.

/** `D` for `Expression<D>`, and any other type as it is. */
export const withoutExpressionTree = (type: Type): Type =>
  type.kind === 'named' &&
  type.typeArguments.length === 1 &&
  isLibraryType(type, 'System.Linq.Expressions.Expression')
    ? type.typeArguments[0]
    : type;

/** The signature that a lambda must have to become this type. */
export const signatureOf = (type: Type): MethodSymbol | undefined =>
  invokeMethodOf(withoutExpressionTree(type));

export const isTask = (type: Type): type is NamedType & { readonly isLibrary: true } =>
  isLibraryType(type, 'System.Threading.Tasks.Task') ||
  isLibraryType(type, 'System.Threading.Tasks.ValueTask');

/** What the `return`s of an async function give: `int` for `Task<int>`, and `void` for `Task`. */
export const taskResultOf = (core: CoreTypes, type: Type): Type | undefined =>
  isTask(type) ? (type.typeArguments[0] ?? core.void) : undefined;

export const isSpan = (type: Type): boolean =>
  isLibraryType(type, 'System.ReadOnlySpan') || isLibraryType(type, 'System.Span');

export const genericCollection = (core: CoreTypes, name: string): NamedType =>
  core.type(`System.Collections.Generic.${name}`, 1);

const listInterfaces = [
  'IEnumerable',
  'IReadOnlyCollection',
  'IReadOnlyList',
  'ICollection',
  'IList',
];

/** The element type of what `[…]` or `params` can make. */
export function collectionElementOf(core: CoreTypes, type: Type): Type | undefined {
  if (type.kind === 'array') return type.rank === 1 ? type.element : undefined;
  if (type.kind !== 'named' || type.special) return undefined;
  if (
    isSpan(type) ||
    listInterfaces.some(name => type.definition === genericCollection(core, name))
  )
    return type.typeArguments[0];
  if (isInterface(type) || type.isAbstract) return undefined;
  const [sequence] = supertypesOf(core, type, genericCollection(core, 'IEnumerable'));
  if (sequence) return sequence.typeArguments[0];
  return isSubtype(core, type, core.type('System.Collections.IEnumerable'))
    ? core.object
    : undefined;
}
