import type { BoundType } from '../binding/tree.ts';
import { type Diagnostic, diagnosticAt, type Problem } from '../diagnostics/diagnostic.ts';
import * as errors from '../diagnostics/member-errors.ts';
import { constructMethod } from '../symbols/construction.ts';
import { displayMember, displayType } from '../symbols/display.ts';
import { classChain, overriddenMember, sameSignature } from '../symbols/inheritance.ts';
import type { MemberSymbol } from '../symbols/members.ts';
import { isInterface, isReferenceType, sameType } from '../symbols/type-facts.ts';
import type { NamedType, Type } from '../symbols/types.ts';

export const typeOfMember = (member: MemberSymbol): Type =>
  member.kind === 'method' ? member.returnType : member.type;

/** The type that `member` must have to stand for `inherited`. */
function expectedType(member: MemberSymbol, inherited: MemberSymbol): Type {
  const isGeneric =
    member.kind === 'method' && inherited.kind === 'method' && member.typeParameters.length > 0;
  return typeOfMember(isGeneric ? constructMethod(inherited, member.typeArguments) : inherited);
}

function checkOverride(member: MemberSymbol): Problem | undefined {
  const overridden = overriddenMember(member);
  if (!overridden) return errors.nothingToOverride(member.name);
  if (overridden.isSealed) return errors.sealedOverride(displayMember(overridden));
  if (!overridden.isVirtual && !overridden.isAbstract && !overridden.isOverride)
    return errors.notVirtual(displayMember(overridden));
  if (overridden.accessibility !== member.accessibility)
    return errors.overrideAccess(overridden.accessibility);
  const [actual, expected] = [typeOfMember(member), expectedType(member, overridden)];
  // An override may return a more derived class or interface.
  const mayBeCovariant =
    isReferenceType(actual) &&
    isReferenceType(expected) &&
    !(expected.kind === 'named' && expected.isSealed);
  return sameType(actual, expected) || mayBeCovariant
    ? undefined
    : errors.overrideType(member.kind === 'method', displayType(expected));
}

function unimplementedAbstracts(type: NamedType): MemberSymbol[] {
  const overridden = new Set<MemberSymbol | undefined>();
  return classChain(type).flatMap(level =>
    level.members().filter(member => {
      overridden.add(overriddenMember(member)?.definition);
      return level !== type && member.isAbstract && !overridden.has(member.definition);
    }),
  );
}

function checkImplementations({ symbol, implementations }: BoundType): Problem[] {
  return implementations.flatMap(({ interfaceMember, implementation }) => {
    if (implementation) {
      const expected = expectedType(implementation, interfaceMember);
      const fits = implementation.isLibrary || sameType(typeOfMember(implementation), expected);
      return fits
        ? []
        : errors.implementationType(displayMember(implementation), displayType(expected));
    }
    const hidden = symbol
      .membersNamed(interfaceMember.name)
      .find(member => !member.explicitInterface && sameSignature(member, interfaceMember));
    return hidden
      ? errors.implementationNotPublic(displayMember(hidden))
      : errors.unimplemented(symbol.name, displayMember(interfaceMember));
  });
}

export function checkInheritance(type: BoundType): Diagnostic[] {
  const { symbol } = type;
  if (isInterface(symbol)) return [];
  const overrides = symbol.members().flatMap(member => {
    const problem =
      member.isOverride &&
      !(member.kind === 'method' && member.synthesized) &&
      checkOverride(member);
    return problem ? [diagnosticAt(member.declaration, problem)] : [];
  });
  const abstracts = symbol.isAbstract || overrides.length > 0 ? [] : unimplementedAbstracts(symbol);
  const missing = [
    ...abstracts.map(member => errors.abstractUnimplemented(symbol.name, displayMember(member))),
    ...checkImplementations(type),
  ];
  return [...overrides, ...missing.map(problem => diagnosticAt(symbol.declaration, problem))];
}
