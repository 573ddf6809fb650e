// Each member of an interface has a name of its own, which a class forwards to what implements it.
import type { BoundType, InterfaceImplementation } from '../binding/tree.ts';
import { diagnosticAt, unsupported } from '../diagnostics/diagnostic.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Method } from '../javascript/tree.ts';
import { allInterfaces } from '../symbols/inheritance.ts';
import type { EventSymbol, MethodSymbol } from '../symbols/members.ts';
import { isInterface, isLibraryType, sameType } from '../symbols/type-facts.ts';
import type { CoreTypes, NamedType } from '../symbols/types.ts';
import { callMember, readMember, storageOf, type StoredMember, writeMember } from './members.ts';
import { callSupport } from './module.ts';
import { callGlobal } from './numeric-conversions.ts';
import type { Scope } from './scope.ts';
import { callStatic } from './static-calls.ts';
import { allTypeParameters, classOf, typeParameterNames } from './types.ts';

const value = js.fixed('value');

function method(
  name: string,
  parameters: string[],
  result: Expression,
  prefix?: Method['prefix'],
): Method {
  return { name, prefix, parameters, body: [js.returns(result)] };
}

function forwardMethod(
  scope: Scope,
  key: string,
  target: MethodSymbol,
  typeParameters: string[],
): Method {
  const rest = js.unary('...', js.fixed('rest'));
  const targetKey = scope.module.keyOf(target);
  if (target.isStatic)
    return method(
      key,
      [...typeParameters, '...rest'],
      callStatic(scope, target, targetKey, [rest]),
      'static',
    );
  if (!isInterface(target.containingType))
    return method(key, ['...rest'], js.callMethod(js.self, targetKey, rest));
  const body = js.member(js.member(classOf(scope, target.containingType), 'prototype'), targetKey);
  return method(key, ['...rest'], js.callMethod(body, 'call', js.self, rest));
}

function forwardProperty(
  scope: Scope,
  key: string,
  target: StoredMember,
  typeParameters: string[],
): Method[] {
  const receiver = { value: target.isStatic ? undefined : js.self };
  const names =
    target.kind === 'property' ? target.parameters.map((_, index) => `index${index}`) : [];
  const indexes = names.map(js.fixed);
  if (isInterface(target.containingType) && names.length === 0 && !target.isStatic) {
    const owner = [
      js.member(classOf(scope, target.containingType), 'prototype'),
      js.literal(scope.module.keyOf(target)),
    ];
    return [
      method(key, [], callGlobal('Reflect.get', ...owner, js.self), 'get'),
      method(key, ['value'], callGlobal('Reflect.set', ...owner, value, js.self), 'set'),
    ];
  }
  const read = readMember(scope, target, receiver, indexes);
  const write = writeMember(scope, target, receiver, indexes, value);
  if (target.isStatic)
    return [
      method(key, typeParameters, read, 'static'),
      method(`set_${key}`, [...typeParameters, 'value'], write, 'static'),
    ];
  if (names.length > 0)
    return [method(`get_${key}`, names, read), method(`set_${key}`, [...names, 'value'], write)];
  return [method(key, [], read, 'get'), method(key, ['value'], write, 'set')];
}

function forwardEvent(scope: Scope, declared: EventSymbol, target: EventSymbol): Method[] {
  return (['adder', 'remover'] as const).flatMap(accessor => {
    const [slot, implementation] = [declared[accessor], target[accessor]];
    if (!slot) return [];
    const field = storageOf(scope, target, js.self);
    const change = implementation
      ? callMember(scope, implementation, { value: js.self }, [value])
      : js.assign(field, callSupport(accessor === 'adder' ? 'combine' : 'remove', field, value));
    return [method(scope.module.keyOf(slot), ['value'], change)];
  });
}

function forward(
  root: Scope,
  { symbol }: BoundType,
  { interfaceMember, implementation: target }: InterfaceImplementation,
): Method[] {
  const key = root.module.keyOf(interfaceMember);
  if (!target || (key === root.module.keyOf(target) && !isInterface(target.containingType)))
    return [];
  const scope = root.forMember(target.isStatic ? undefined : symbol);
  const typeParameters = typeParameterNames(scope.module, allTypeParameters(symbol));
  if (target.kind === 'method') return [forwardMethod(scope, key, target, typeParameters)];
  if (target.kind === 'event' && interfaceMember.kind === 'event' && interfaceMember.adder)
    return forwardEvent(scope, interfaceMember, target);
  return forwardProperty(scope, key, target, typeParameters);
}

/** Lets `foreach` and the engine read a user's collection. */
function iteratorOf({ implementations }: BoundType): Method[] {
  const implementsInterface = (name: string): boolean =>
    implementations.some(({ interfaceMember }) =>
      isLibraryType(interfaceMember.containingType, name),
    );
  if (!implementsInterface('System.Collections.IEnumerable')) return [];
  const [getEnumerator, current] = implementsInterface('System.Collections.Generic.IEnumerable')
    ? ['GetEnumerator', 'Current']
    : ['GetObjectEnumerator', 'CurrentObject'];
  return [
    method(
      '[Symbol.iterator]',
      [],
      callSupport('iteratorOf', js.callMethod(js.self, getEnumerator), js.literal(current)),
    ),
  ];
}

/**
 * An interface's members have one name whatever its type arguments, so a class has room for one
 * construction of it, inherited ones included. A record's `Equals` serves for those of its bases.
 */
function repeatedInterface(
  core: CoreTypes,
  { symbol, implementations }: BoundType,
): NamedType | undefined {
  const all = allInterfaces(core, symbol);
  return implementations
    .map(({ interfaceMember }) => interfaceMember.containingType)
    .filter(
      listed =>
        !(
          symbol.isRecord &&
          isLibraryType(listed, 'System.IEquatable') &&
          listed.typeArguments[0] === symbol
        ),
    )
    .find(listed =>
      all.some(other => other.definition === listed.definition && !sameType(other, listed)),
    );
}

export function lowerImplementations(root: Scope, type: BoundType): Method[] {
  if (isInterface(type.symbol)) return [];
  const repeated = repeatedInterface(root.module.program.core, type);
  if (repeated) {
    const construct = `implementing ${repeated.name} twice, with different type arguments`;
    root.module.unsupported.push(diagnosticAt(type.symbol.declaration, unsupported(construct)));
    return [];
  }
  return [...type.implementations.flatMap(each => forward(root, type, each)), ...iteratorOf(type)];
}
