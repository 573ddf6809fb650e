import { type Diagnostic, diagnosticAt, type Problem } from '../diagnostics/diagnostic.ts';
import * as errors from '../diagnostics/member-errors.ts';
import { sameSignature } from '../symbols/inheritance.ts';
import type { MemberSymbol, MethodSymbol } from '../symbols/members.ts';
import { isInterface, partsOf, sameType, specialOf } from '../symbols/type-facts.ts';
import type { Accessibility, NamedType, Type } from '../symbols/types.ts';
import { typeOfMember } from './inheritance.ts';

const operatorPairs = [
  ['op_Equality', '==', 'op_Inequality', '!='],
  ['op_LessThan', '<', 'op_GreaterThan', '>'],
  ['op_LessThanOrEqual', '<=', 'op_GreaterThanOrEqual', '>='],
];

type Visible = { accessibility: Accessibility; containingType: NamedType | undefined };

const isPublic = (symbol: Visible | undefined): boolean =>
  !symbol || (symbol.accessibility === 'public' && isPublic(symbol.containingType));

function hiddenPartOf(type: Type): NamedType | undefined {
  if (type.kind === 'named' && !isPublic(type.definition)) return type;
  return partsOf(type).map(hiddenPartOf).find(Boolean);
}

function checkExposure(member: MemberSymbol): Problem | undefined {
  if (!isPublic(member) || member.explicitInterface) return undefined;
  const hidden = hiddenPartOf(typeOfMember(member));
  if (hidden)
    return errors.lessAccessible(
      member.kind === 'method' ? 'returnType' : member.kind === 'property' ? 'property' : 'field',
      hidden.name,
    );
  const parameter =
    member.kind === 'method' &&
    member.parameters.map(({ type }) => hiddenPartOf(type)).find(Boolean);
  return parameter ? errors.lessAccessible('parameter', parameter.name) : undefined;
}

function checkMethod(type: NamedType, method: MethodSymbol): Problem | undefined {
  const { syntax } = method;
  if (syntax?.body && syntax.modifiers.includes('abstract')) return errors.abstractWithBody;
  if (
    syntax &&
    !syntax.body &&
    !method.isAbstract &&
    !syntax.modifiers.some(word => word === 'partial' || word === 'extern')
  ) {
    return errors.missingBody(syntax.kind === 'accessor' ? method.name : syntax.name.text);
  }
  if (
    method.isExtension &&
    (!type.isStatic || type.typeParameters.length > 0 || type.containingType)
  ) {
    return errors.extensionOutsideStaticClass(type.isStatic && type.containingType !== undefined);
  }
  if (method.methodKind !== 'operator' && method.methodKind !== 'conversion') return undefined;
  if (!method.explicitInterface && (!method.isStatic || method.accessibility !== 'public'))
    return errors.operatorModifiers;
  const pair = operatorPairs.find(names => names.includes(method.name));
  const [otherName, otherSymbol] = pair?.[0] === method.name ? pair.slice(2) : (pair ?? []);
  return otherName && type.membersNamed(otherName).length === 0
    ? errors.unpairedOperator(otherSymbol)
    : undefined;
}

function checkDuplicate(type: NamedType, member: MemberSymbol): Problem | undefined {
  const namesakes = type.membersNamed(member.name);
  const isOverloadable = (each: MemberSymbol): boolean =>
    each.kind === 'method' || each.name === 'this[]';
  for (const earlier of namesakes.slice(0, namesakes.indexOf(member))) {
    if (earlier.explicitInterface || member.explicitInterface) continue;
    if (!isOverloadable(earlier) || !isOverloadable(member))
      return errors.duplicateMember(member.name);
    const mayRepeat =
      member.kind === 'method' &&
      (member.methodKind === 'conversion' ||
        member.extensionBlock ||
        member.syntax?.modifiers.includes('partial'));
    if (!mayRepeat && sameSignature(earlier, member))
      return errors.duplicateSignature(member.name === '.ctor' ? type.name : member.name);
  }
  return undefined;
}

/** A record may have its own `Equals(R)`, but not its own `Equals(object)`, `==` or `!=`. */
function replacesRecordEquality(type: NamedType, member: MemberSymbol): boolean {
  if (!type.isRecord || member.kind !== 'method') return false;
  const types = member.parameters.map(parameter => parameter.type);
  if (member.name === 'Equals') return types.length === 1 && specialOf(types[0]) === 'object';
  return (
    /^op_(?:Equality|Inequality)$/.test(member.name) && types.every(each => sameType(each, type))
  );
}

function checkMember(type: NamedType, member: MemberSymbol): Problem | undefined {
  if (
    member.name === type.name &&
    !member.explicitInterface &&
    !isInterface(type) &&
    type.typeKind !== 'enum'
  )
    return errors.namedAsType(type.name);
  if (replacesRecordEquality(type, member)) return errors.recordEquality(type.name);
  if (type.isStatic && !member.isStatic)
    return member.name === '.ctor'
      ? errors.constructorInStaticClass
      : errors.instanceInStaticClass(member.name);
  if (isInterface(type) && member.kind === 'field' && !member.isStatic)
    return errors.fieldInInterface;
  if (!isInterface(type)) {
    if (member.isAbstract && !type.isAbstract) return errors.abstractInConcreteClass(type.name);
    const isOverridable = member.isVirtual || member.isAbstract || member.isOverride;
    if (isOverridable && member.accessibility === 'private')
      return errors.privateVirtual(member.name);
  }
  return (
    checkDuplicate(type, member) ??
    (member.kind === 'method' ? checkMethod(type, member) : undefined) ??
    checkExposure(member)
  );
}

function initializesWithoutConstructor({ typeKind, syntax }: NamedType): boolean {
  const members = syntax
    .flatMap(part => part.members)
    .filter(({ modifiers }) => !modifiers.includes('static') && !modifiers.includes('const'));
  return (
    typeKind === 'struct' &&
    !syntax.some(part => part.parameters) &&
    !members.some(member => member.kind === 'constructor') &&
    members.some(member =>
      member.kind === 'field'
        ? member.declarators.some(({ initializer }) => initializer)
        : member.kind === 'property' && member.initializer,
    )
  );
}

/** The rules on how a type's members may be declared. */
export function checkMembers(type: NamedType): Diagnostic[] {
  if (type.typeKind === 'delegate') return [];
  if (initializesWithoutConstructor(type))
    return [diagnosticAt(type.declaration, errors.initializerWithoutConstructor)];
  const hiddenBase = isPublic(type) && type.baseType && hiddenPartOf(type.baseType);
  return [
    ...(hiddenBase
      ? [diagnosticAt(type.declaration, errors.lessAccessible('baseClass', hiddenBase.name))]
      : []),
    ...type.members().flatMap(member => {
      const problem =
        !(member.kind === 'method' && member.synthesized) && checkMember(type, member);
      return problem ? [diagnosticAt(member.declaration, problem)] : [];
    }),
  ];
}
