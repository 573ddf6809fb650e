import { type Diagnostic, diagnosticAt, type Problem } from '../diagnostics/diagnostic.ts';
import * as errors from '../diagnostics/member-errors.ts';
import type { NamedType } from '../symbols/types.ts';
import type { MemberDeclaration, Modifier, TypeDeclaration, TypeKind } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';

const anywhere: Modifier[] = ['public', 'private', 'protected', 'internal', 'unsafe'];
const ofTypes: Record<TypeKind, Modifier[]> = {
  class: ['static', 'abstract', 'sealed', 'partial'],
  struct: ['readonly', 'ref', 'partial'],
  interface: ['partial'],
  enum: [],
  delegate: [],
};
const ofFields: Modifier[] = ['new', 'static', 'readonly', 'const', 'volatile', 'required', 'ref'];
const ofConstructors: Modifier[] = ['static', 'extern', 'partial'];
const ofFunctions: Modifier[] = [...ofConstructors, 'new', 'abstract', 'sealed', 'override', 'ref'];

const isAccess = (word: Modifier): boolean => word !== 'unsafe' && anywhere.includes(word);

function allowedOnMember(owner: NamedType, member: MemberDeclaration): Modifier[] {
  const ofOverridables: Modifier[] = [
    ...ofFunctions,
    owner.typeKind === 'struct' ? 'readonly' : 'virtual',
  ];
  // In `ref readonly int F()` the word belongs to the return type.
  if (member.modifiers.includes('ref')) ofOverridables.push('readonly');
  if (member.kind === 'constructor') return ofConstructors;
  if (member.kind === 'field') return member.isEvent ? ofOverridables : ofFields;
  return [...ofOverridables, member.kind === 'method' ? 'async' : 'required'];
}

function checkWords(
  modifiers: readonly Modifier[],
  allowed: readonly Modifier[],
  noun: string,
): Problem | undefined {
  const stray = modifiers.find(word => !anywhere.includes(word) && !allowed.includes(word));
  if (stray) return errors.invalidModifier(stray, noun);
  const access = modifiers.filter(isAccess);
  const isPair = access.length === 2 && access.includes('protected') && !access.includes('public');
  return access.length > 1 && !isPair ? errors.severalAccessModifiers : undefined;
}

function checkMember(owner: NamedType, member: MemberDeclaration): Problem | undefined {
  const has = (word: Modifier): boolean => member.modifiers.includes(word);
  const problem = checkWords(member.modifiers, allowedOnMember(owner, member), member.kind);
  if (problem || owner.typeKind === 'interface') return problem;
  const overriding = (['virtual', 'abstract', 'override'] as const).find(has);
  if (has('static') && overriding) return errors.staticOverridable(overriding);
  if (has('static') && has('const')) return errors.staticConstant;
  if (has('override') && (has('virtual') || has('new'))) return errors.overrideWithNewSlot;
  if (has('abstract') && has('virtual')) return errors.abstractVirtual;
  if (has('sealed') && !has('override')) return errors.sealedWithoutOverride;
  if (has('static') && member.kind === 'constructor' && member.modifiers.some(isAccess))
    return errors.staticConstructorAccess;
  return undefined;
}

function checkType(type: NamedType, syntax: TypeDeclaration): Problem | undefined {
  const { modifiers, typeKind, isRecord } = syntax;
  const has = (word: Modifier): boolean => modifiers.includes(word);
  const allowed: Modifier[] = [
    ...ofTypes[typeKind].filter(word => !isRecord || word !== 'static'),
    type.containingType ? 'new' : 'file',
  ];
  const problem = checkWords(modifiers, allowed, isRecord ? 'record' : typeKind);
  if (problem) return problem;
  if (!type.containingType && (has('private') || has('protected')))
    return errors.privateOutsideType;
  if (has('abstract') && (has('sealed') || has('static'))) return errors.abstractSealed;
  return has('static') && has('sealed') ? errors.staticSealed : undefined;
}

function nameOf(member: MemberDeclaration): Span | undefined {
  if (member.kind === 'field') return member.declarators.at(0)?.name;
  const isFunction = ['method', 'property', 'constructor'].includes(member.kind);
  return isFunction && 'name' in member ? member.name : undefined;
}

/** Which modifiers may stand on a type and its members, and which may stand together. */
export function checkModifiers(type: NamedType): Diagnostic[] {
  return type.syntax.flatMap(syntax => {
    const own = checkType(type, syntax);
    if (own) return diagnosticAt(syntax.name, own);
    return syntax.members.flatMap(member => {
      const name = nameOf(member);
      const problem = name && checkMember(type, member);
      return problem ? diagnosticAt(name, problem) : [];
    });
  });
}
