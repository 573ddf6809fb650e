import type { BoundType } from '../binding/tree.ts';
import { diagnosticAt, unsupported } from '../diagnostics/diagnostic.ts';
import * as js from '../javascript/build.ts';
import type { FunctionParts, Method, Name } from '../javascript/tree.ts';
import { overriddenMember } from '../symbols/inheritance.ts';
import type { MemberSymbol, MethodSymbol, PropertySymbol } from '../symbols/members.ts';
import { lowerAllocator, lowerConstructor, runStaticConstructor } from './constructors.ts';
import { lowerFunction, parameterNames } from './functions.ts';
import { lowerImplementations } from './interfaces.ts';
import { isPlainProperty, readMember, storageOf, takesReceiver, writeMember } from './members.ts';
import { defineType } from './metadata.ts';
import { lowerRecordMember } from './records.ts';
import type { Scope } from './scope.ts';
import {
  allTypeParameters,
  classOf,
  definitionOf,
  lowerType,
  typeParameterNames,
} from './types.ts';

const scopeOf = (root: Scope, method: MethodSymbol): Scope =>
  root.forMember(method.isStatic ? undefined : method.containingType, method);

/** A static member has no instance to ask for the type's arguments, so it is passed them. */
function asMethod(
  scope: Scope,
  type: BoundType,
  name: string,
  { parameters, body }: FunctionParts,
  prefix?: Method['prefix'],
): Method {
  if (scope.instanceType) return { name, prefix, parameters, body };
  return {
    name,
    prefix: 'static',
    parameters: [
      ...typeParameterNames(scope.module, allTypeParameters(type.symbol)),
      ...parameters,
    ],
    body: [...runStaticConstructor(scope, type), ...body],
  };
}

function lowerMethod(root: Scope, type: BoundType, method: MethodSymbol | undefined): Method[] {
  if (!method || method.methodKind === 'staticConstructor') return [];
  const bound = root.module.bodyOf(method);
  if (bound && method.methodKind === 'constructor') return [lowerConstructor(root, type, bound)];
  const scope = scopeOf(root, method);
  const key = root.module.keyOf(method);
  if (bound) return [asMethod(scope, type, key, lowerFunction(scope, bound))];
  const result = lowerRecordMember(scope, method);
  return result
    ? [
        asMethod(scope, type, key, {
          parameters: parameterNames(scope, method),
          body: [js.returns(result)],
        }),
      ]
    : [];
}

function lowerAccessor(
  root: Scope,
  type: BoundType,
  property: PropertySymbol,
  role: 'get' | 'set',
): Method[] {
  const accessor = role === 'get' ? property.getter : property.setter;
  const scope = root.forMember(property.isStatic ? undefined : type.symbol, accessor);
  const bound = root.module.bodyOf(accessor);
  const value = js.fixed('value');
  const isIndexer = property.parameters.length > 0;
  const simply = (result: Parameters<typeof js.returns>[0]): FunctionParts => ({
    parameters: role === 'set' ? ['value'] : [],
    body: [js.returns(result)],
  });

  let parts: FunctionParts;
  if (bound) parts = lowerFunction(scope, bound);
  else if (accessor && property.hasBackingField) {
    const field = storageOf(scope, property, property.isStatic ? undefined : js.self);
    parts = simply(role === 'get' ? field : js.assign(field, value));
  } else {
    // JavaScript inherits a getter and a setter only as a pair.
    const overridden =
      !accessor && !isIndexer && (overriddenMember(property) as PropertySymbol | undefined);
    if (!overridden) return [];
    const base = { value: js.self, isBase: true };
    parts = simply(
      role === 'get'
        ? readMember(scope, overridden, base)
        : writeMember(scope, overridden, base, [], value),
    );
  }
  const key = root.module.keyOf(property);
  if (isIndexer || (property.isStatic && role === 'set'))
    return [asMethod(scope, type, `${role}_${key}`, parts)];
  return [asMethod(scope, type, key, parts, role)];
}

function lowerMember(root: Scope, type: BoundType, member: MemberSymbol): Method[] {
  switch (member.kind) {
    case 'method':
      return lowerMethod(root, type, member);
    case 'event':
      return [member.adder, member.remover].flatMap(accessor => lowerMethod(root, type, accessor));
    case 'property':
      if (member.isAbstract || isPlainProperty(root.module, member)) return [];
      return (['get', 'set'] as const).flatMap(role => lowerAccessor(root, type, member, role));
    case 'field':
      return [];
  }
}

/** Adds a class, struct or interface to the module. Its base class must be there already. */
export function lowerClass(root: Scope, type: BoundType): void {
  const { module } = root;
  const { symbol } = type;
  // A constructor that is a static function makes its own instance, and so cannot serve a subclass.
  if (symbol.baseType?.membersNamed('.ctor').some(takesReceiver)) {
    const construct = `a class that derives from ${symbol.baseType.name}`;
    module.unsupported.push(diagnosticAt(symbol.declaration, unsupported(construct)));
  }
  const base = classOf(root, symbol.baseType ?? module.program.core.object);
  const methods = symbol.isStatic ? [] : [lowerAllocator(root, type)];
  if (allTypeParameters(symbol).length > 0) {
    methods.push({
      name: 'runtimeType',
      prefix: 'get',
      parameters: [],
      body: [js.returns(lowerType(root.forMember(symbol), symbol))],
    });
  }
  methods.push(
    ...symbol.members().flatMap(member => lowerMember(root, type, member)),
    ...lowerImplementations(root, type),
  );
  module.statements.classes.push({
    kind: 'class',
    name: (classOf(root, symbol) as Name).text,
    base,
    methods,
  });

  const definition = defineType(root, type);
  module.statements.definitions.push({
    kind: 'const',
    name: (definitionOf(root, symbol) as Name).text,
    value: definition,
  });
}
