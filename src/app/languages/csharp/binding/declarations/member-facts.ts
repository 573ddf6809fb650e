import { errors } from '../../diagnostics/errors.ts';
import type { FieldSymbol } from '../../symbols/members.ts';
import { isInterface } from '../../symbols/type-facts.ts';
import type { Accessibility } from '../../symbols/types.ts';
import type { DeclarationHead, Identifier, Modifier, NamedTypeSyntax } from '../../syntax/tree.ts';
import { type Context, report } from '../context.ts';
import { attributesOf } from '../functions/signatures.ts';
import { bindType } from '../names/types.ts';

/** All the code is one assembly, so `protected internal` is `internal` and `private protected` is `protected`. */
export const accessibilityOf = (
  modifiers: readonly Modifier[],
  otherwise: Accessibility,
): Accessibility =>
  (['public', 'internal', 'protected', 'private'] as const).find(word =>
    modifiers.includes(word),
  ) ?? otherwise;

export type MemberFacts = Pick<
  FieldSymbol,
  | 'name'
  | 'declaration'
  | 'isLibrary'
  | 'doc'
  | 'attributes'
  | 'containingType'
  | 'accessibility'
  | 'isStatic'
  | 'isAbstract'
  | 'isVirtual'
  | 'isOverride'
  | 'isSealed'
  | 'explicitInterface'
>;

/** What all kinds of member have, as their modifiers and their place give it. */
export function memberFacts(
  context: Context,
  head: DeclarationHead & { readonly explicitInterface?: NamedTypeSyntax },
  name: Identifier,
  hasBody = true,
): MemberFacts {
  const { modifiers, doc } = head;
  const containingType = context.containingType ?? context.core.object;
  const isStatic = modifiers.includes('static') || modifiers.includes('const');
  const accessibility = accessibilityOf(
    modifiers,
    isInterface(containingType) && !head.explicitInterface ? 'public' : 'private',
  );
  const isSlot = isInterface(containingType) && !isStatic && accessibility !== 'private';
  const named = head.explicitInterface && bindType(context, head.explicitInterface);
  if (head.explicitInterface && named && named.kind !== 'error' && !isInterface(named))
    report(context, head.explicitInterface, errors.notAnInterface(named));
  return {
    name: name.text,
    declaration: name,
    isLibrary: context.compilation.isLibrary,
    doc,
    attributes: attributesOf(head.attributes),
    containingType,
    accessibility,
    isStatic,
    isAbstract: modifiers.includes('abstract') || (isSlot && !hasBody),
    isVirtual: modifiers.includes('virtual') || (isSlot && hasBody),
    isOverride: modifiers.includes('override'),
    isSealed: modifiers.includes('sealed'),
    explicitInterface: named?.kind === 'named' ? named : undefined,
  };
}

export const plainHead = (...modifiers: Modifier[]): DeclarationHead => ({
  doc: undefined,
  attributes: [],
  modifiers,
});
