// The bodies of the members that the compiler declares for a record.
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import { classChain } from '../symbols/inheritance.ts';
import type { MethodSymbol } from '../symbols/members.ts';
import { sameType } from '../symbols/type-facts.ts';
import type { NamedType } from '../symbols/types.ts';
import { readMember, type StoredMember } from './members.ts';
import { describeMember, publicMembersOf } from './metadata.ts';
import { callSupport } from './module.ts';
import { callGlobal } from './numeric-conversions.ts';
import type { Scope } from './scope.ts';
import { classOf, lowerType } from './types.ts';

const methodsNamed = (type: NamedType, name: string): MethodSymbol[] =>
  type.membersNamed(name).filter(member => member.kind === 'method');

function callEquals(
  scope: Scope,
  type: NamedType,
  first: Expression,
  second: Expression,
): Expression {
  const [equals] = methodsNamed(type, 'Equals').filter(
    ({ parameters }) => parameters.length === 1 && sameType(parameters[0].type, type),
  );
  return js.callMethod(first, scope.module.keyOf(equals), second);
}

function printMembers(scope: Scope, type: NamedType, builder: Expression): Expression {
  const base = type.baseType?.isRecord ? type.baseType : undefined;
  const inherited = base
    ? js.callMethod(
        js.member(
          js.member(classOf(scope, base), 'prototype'),
          scope.module.keyOf(methodsNamed(base, 'PrintMembers')[0]),
        ),
        'call',
        js.self,
        builder,
      )
    : js.literal(false);
  const members = publicMembersOf(type)
    .filter(member => !member.isOverride)
    .map(member => describeMember(scope, member));
  return callSupport('printMembers', js.self, builder, js.array(members), inherited);
}

function deconstruct(
  scope: Scope,
  { containingType, parameters }: MethodSymbol,
  outputs: Expression[],
): Expression {
  const assignments = parameters.map(({ name }, index) => {
    const [member] = classChain(containingType).flatMap(level => level.membersNamed(name));
    return js.assign(
      js.member(outputs[index], 'value'),
      readMember(scope, member as StoredMember, { value: js.self }),
    );
  });
  return js.sequence(...assignments);
}

/** What a synthesised member returns. Undefined for a method that has a bound body instead. */
export function lowerRecordMember(scope: Scope, method: MethodSymbol): Expression | undefined {
  const type = method.containingType;
  const args = method.parameters.map(parameter => js.fixed(scope.nameOf(parameter)));
  const [first, second] = args;
  switch (method.synthesized) {
    case 'recordCopyConstructor':
      return callGlobal('Object.assign', js.self, first);
    case 'recordEquals':
      return callSupport('fieldsEqual', js.self, first);
    case 'recordEqualsObject':
      return js.all([
        callSupport('isInstance', lowerType(scope, type), first),
        callEquals(scope, type, js.self, first),
      ]);
    case 'recordGetHashCode':
      return callSupport('hashOfFields', js.self);
    case 'recordToString': {
      const print = js.callMethod(
        js.self,
        scope.module.keyOf(methodsNamed(type, 'PrintMembers')[0]),
        js.fixed('builder'),
      );
      return callSupport('recordText', js.literal(type.name), js.arrow(['builder'], print));
    }
    case 'recordPrintMembers':
      return printMembers(scope, type, first);
    case 'recordDeconstruct':
      return deconstruct(scope, method, args);
    case 'recordEquality':
    case 'recordInequality': {
      const equal = js.binary(
        js.binary(first, '===', second),
        '||',
        js.all([js.isNotNull(first), callEquals(scope, type, first, second)]),
      );
      return method.synthesized === 'recordEquality' ? equal : js.not(equal);
    }
    default:
      return undefined;
  }
}
