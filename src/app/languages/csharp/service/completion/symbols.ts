import { namesSetBy } from '../../binding/expressions/initializers.ts';
import { nameOf } from '../../binding/names/visible.ts';
import type { AnySymbol } from '../../symbols/members.ts';
import { withoutNullable } from '../../symbols/type-facts.ts';
import type { Type } from '../../symbols/types.ts';
import type { SyntaxNode } from '../../syntax/outline.ts';
import type { Expression, NamedTypeSyntax } from '../../syntax/tree.ts';
import type { Snippet } from '../snippet.ts';
import type { Place } from './place.ts';

export const isTypeOrNamespace = ({ kind }: AnySymbol): boolean =>
  kind === 'named' || kind === 'typeParameter' || kind === 'namespace';

function receiverType(snippet: Snippet, receiver: Expression | NamedTypeSyntax): Type | undefined {
  if (receiver.kind !== 'conditionalReceiver') return snippet.typeOf(receiver);
  let access: SyntaxNode | undefined = receiver;
  while (access && access.kind !== 'conditionalAccess') access = snippet.outline.parentOf(access);
  const type = access && receiverType(snippet, access.receiver);
  return type && withoutNullable(type);
}

/** What can follow the dot. */
export function membersAfterDot({ snippet, start, node }: Place): AnySymbol[] {
  const receiver =
    node?.kind === 'memberAccess'
      ? node.receiver
      : node?.kind === 'namedType'
        ? node.qualifier
        : undefined;
  if (!receiver) return [];
  const { model } = snippet;
  const name = 'name' in receiver ? receiver.name : undefined;
  const named =
    name || receiver.kind === 'predefinedType' ? snippet.symbolOf(name ?? receiver) : undefined;
  if (named?.kind === 'namespace' || named?.kind === 'named' || named?.kind === 'typeParameter')
    return model.membersAt(start, named, 'static');
  const type = receiverType(snippet, receiver);
  if (!type) return [];
  // A property that is named like its type, as in `Color Color`, stands for both.
  const isTypeToo = receiver.kind === 'name' && receiver.name.text === nameOf(type);
  return [
    ...model.membersAt(start, type, 'instance'),
    ...(isTypeToo ? model.membersAt(start, type, 'static') : []),
  ];
}

function canBeInitialized(symbol: AnySymbol): boolean {
  if (symbol.kind === 'property') return symbol.setter !== undefined;
  return symbol.kind === 'element' || (symbol.kind === 'field' && !symbol.isReadOnly);
}

/** The members that are not set yet, where an object initialiser needs one. */
export function membersToInitialize({ snippet, start, node }: Place): AnySymbol[] | undefined {
  if (node?.kind !== 'name') return undefined;
  const { outline, model } = snippet;
  const parent = outline.parentOf(node);
  const braces =
    parent?.kind === 'assignment' && parent.target === node ? outline.parentOf(parent) : parent;
  const owner = braces && outline.parentOf(braces);
  if (braces?.kind !== 'initializer' || !owner) return undefined;
  const target = owner.kind === 'assignment' ? snippet.symbolOf(owner.target) : undefined;
  const type =
    owner.kind === 'objectCreation' || owner.kind === 'with'
      ? snippet.typeOf(owner)
      : target && 'type' in target
        ? target.type
        : undefined;
  if (!type) return undefined;
  const members = model.membersAt(start, type, 'instance');
  const taken = namesSetBy(braces).map(({ text }) => text);
  const isCollection = members.some(member => nameOf(member) === 'GetEnumerator');
  if (isCollection && taken.length === 0) return undefined;
  return members.filter(member => canBeInitialized(member) && !taken.includes(nameOf(member)));
}

/** The members of what a property pattern tests, as in `person is { Age: > 18 }`. */
export function membersToMatch({ snippet, start, node }: Place): AnySymbol[] | undefined {
  const { outline, model } = snippet;
  const constant = node && outline.parentOf(node);
  const pattern = constant && outline.parentOf(constant);
  if (pattern?.kind !== 'objectPattern') return undefined;
  if (!pattern.properties?.some(property => property.start === start)) return undefined;
  const test = outline.parentOf(pattern);
  const named =
    pattern.type?.kind === 'namedType' ? snippet.symbolOf(pattern.type.name) : undefined;
  const type =
    named?.kind === 'named' ? named : test && 'operand' in test && snippet.typeOf(test.operand);
  if (!type) return undefined;
  return model
    .membersAt(start, withoutNullable(type), 'instance')
    .filter(({ kind }) => kind !== 'method');
}

/** The type of what the word's expression is assigned to or compared with. */
export function expectedType({ snippet, node }: Place): Type | undefined {
  const { outline } = snippet;
  const value = node?.kind === 'namedType' ? outline.parentOf(node) : node;
  const parent = value && outline.parentOf(value);
  if (parent?.kind === 'binary') return snippet.typeOf(parent.left);
  const target =
    parent?.kind === 'localDeclaration' || parent?.kind === 'field'
      ? parent.declarators.find(({ initializer }) => initializer === value)?.name
      : parent?.kind === 'assignment' && 'name' in parent.target
        ? parent.target.name
        : undefined;
  const symbol = target && snippet.symbolOf(target);
  return symbol && 'type' in symbol ? symbol.type : undefined;
}
