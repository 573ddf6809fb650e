import type { MemberSymbol, ParameterSymbol } from '../../symbols/members.ts';
import type { NamedType } from '../../symbols/types.ts';
import type { EnumMemberDeclaration, MemberDeclaration } from '../../syntax/tree.ts';
import type { Context } from '../context.ts';
import type { TypePart } from './declared-type.ts';
import { declareEnumMember, declareField } from './fields.ts';
import {
  constructorNameOf,
  declareConstructor,
  declareExtensionProperty,
  declareImplicitConstructor,
  declareInvoke,
  declareMethod,
  methodNameOf,
} from './methods.ts';
import { declareProperty, propertyNameOf } from './properties.ts';
import { declarePositionalProperty, recordMethods } from './records.ts';

/** A member whose signature is resolved when it is first needed. A synthesised one may turn out not to exist. */
export class MemberEntry {
  readonly name: string;
  #create: (() => MemberSymbol | undefined) | undefined;
  #member: MemberSymbol | undefined;

  constructor(name: string, create: () => MemberSymbol | undefined) {
    this.name = name;
    this.#create = create;
  }

  resolve(): MemberSymbol | undefined {
    const create = this.#create;
    this.#create = undefined;
    return create ? (this.#member = create()) : this.#member;
  }
}

export function memberEntries(type: NamedType, parts: readonly TypePart[]): MemberEntry[] {
  const { syntax, context } = parts.find(part => part.syntax.parameters) ?? parts[0];
  if (type.typeKind === 'delegate')
    return [new MemberEntry('Invoke', () => declareInvoke(context, syntax))];
  if (type.typeKind === 'enum') return enumEntries(context, type, syntax.members);

  const written = parts.flatMap(part =>
    part.syntax.members.flatMap(member =>
      isImplementedElsewhere(type, member) ? [] : entriesOf(part.context, member),
    ),
  );
  const needsDefault =
    type.typeKind === 'class' &&
    !type.isLibrary &&
    !type.isStatic &&
    !written.some(({ name }) => name === '.ctor');
  const constructor =
    syntax.parameters || needsDefault
      ? new MemberEntry('.ctor', () => declareImplicitConstructor(context, syntax))
      : undefined;
  const implicit = constructor ? [constructor] : [];
  if (!type.isRecord) return [...implicit, ...written];

  const positional = (): readonly ParameterSymbol[] => {
    const member = constructor?.resolve();
    return member?.kind === 'method' ? member.parameters : [];
  };
  const declared = (name: string): MemberSymbol[] =>
    [...implicit, ...written].flatMap(entry => (entry.name === name && entry.resolve()) || []);
  const properties = (syntax.parameters ?? []).flatMap((parameter, index) =>
    written.some(({ name }) => name === parameter.name.text)
      ? []
      : new MemberEntry(parameter.name.text, () =>
          declarePositionalProperty(context, type, parameter, positional()[index]),
        ),
  );
  const methods = recordMethods(context, type, syntax, positional, declared).map(
    ({ name, create }) => new MemberEntry(name, create),
  );
  return [...implicit, ...properties, ...written, ...methods];
}

/** The half of a partial method that has no body, when the other half exists. */
const isImplementedElsewhere = (type: NamedType, member: MemberDeclaration): boolean =>
  member.kind === 'method' &&
  !member.body &&
  member.modifiers.includes('partial') &&
  type.syntax.some(part =>
    part.members.some(
      other => other.kind === 'method' && other.body && other.name.text === member.name.text,
    ),
  );

function entriesOf(context: Context, syntax: MemberDeclaration): MemberEntry[] {
  switch (syntax.kind) {
    case 'field':
      return syntax.declarators.map(
        declarator =>
          new MemberEntry(declarator.name.text, () => declareField(context, syntax, declarator)),
      );
    case 'method':
      return [new MemberEntry(methodNameOf(syntax), () => declareMethod(context, syntax))];
    case 'constructor':
      return [
        new MemberEntry(constructorNameOf(syntax), () => declareConstructor(context, syntax)),
      ];
    case 'property':
      return [new MemberEntry(propertyNameOf(syntax), () => declareProperty(context, syntax))];
    case 'extension':
      return syntax.members.flatMap(member => {
        if (member.kind === 'method')
          return new MemberEntry(member.name.text, () => declareMethod(context, member, syntax));
        return member.kind === 'property'
          ? new MemberEntry(member.name.text, () =>
              declareExtensionProperty(context, member, syntax),
            )
          : [];
      });
    case 'enumMember':
    case 'type':
      return [];
  }
}

function enumEntries(
  context: Context,
  type: NamedType,
  members: readonly MemberDeclaration[],
): MemberEntry[] {
  let last: { member: EnumMemberDeclaration; index: number } | undefined;
  return members.flatMap((member, index) => {
    if (member.kind !== 'enumMember') return [];
    if (member.value) last = { member, index };
    const anchor = last;
    return new MemberEntry(member.name.text, () =>
      declareEnumMember(context, type, member, anchor?.member, index - (anchor?.index ?? 0)),
    );
  });
}
