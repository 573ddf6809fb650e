// Types as the values that the runtime has of them.
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import { containsType, isEnum, specialOf, withoutEnum } from '../symbols/type-facts.ts';
import type { AnonymousType, NamedType, Type, TypeParameter } from '../symbols/types.ts';
import { anonymousMembers } from './anonymous-members.ts';
import { describeAttributes } from './attributes.ts';
import { callSupport, type Module, support } from './module.ts';
import { attributeOf } from './names.ts';
import type { Scope } from './scope.ts';

/** Those of the containing types come first. */
export const allTypeArguments = (type: NamedType): Type[] => [
  ...(type.containingType ? allTypeArguments(type.containingType) : []),
  ...type.typeArguments,
];

export const allTypeParameters = (type: NamedType): TypeParameter[] =>
  allTypeArguments(type.definition) as TypeParameter[];

/** As .NET spells it: ``Shop.Box`1+Lid``. */
export function reflectionName(type: NamedType): string {
  const name =
    type.typeParameters.length > 0 ? `${type.name}\`${type.typeParameters.length}` : type.name;
  if (type.containingType) return `${reflectionName(type.containingType)}+${name}`;
  return type.namespace ? `${type.namespace}.${name}` : name;
}

/** Held as a bare number, bigint or boolean. */
export function isPrimitive(type: Type): boolean {
  const special = specialOf(withoutEnum(type));
  return special !== undefined && !['string', 'object', 'decimal', 'void'].includes(special);
}

export const isMutableStruct = (type: Type): boolean =>
  type.kind === 'named' && type.typeKind === 'struct' && !type.isLibrary && !type.isReadOnly;

export const typeParameterName = (module: Module, parameter: TypeParameter): string =>
  module.variables.of(parameter, parameter.name);

export const typeParameterNames = (
  module: Module,
  parameters: readonly TypeParameter[],
): string[] => parameters.map(parameter => typeParameterName(module, parameter));

/** The field in which an instance of `type` keeps one of its type arguments. */
export const typeArgumentKey = (module: Module, type: NamedType, index: number): string =>
  `typeArgument${module.ordinalOf(type.definition)}_${index}`;

function lowerTypeParameter(scope: Scope, parameter: TypeParameter): Expression {
  const { instanceType, module } = scope;
  const index = instanceType ? allTypeParameters(instanceType).indexOf(parameter) : -1;
  if (!instanceType || index < 0) return js.fixed(typeParameterName(module, parameter));
  if (instanceType.typeKind !== 'interface')
    return js.member(js.self, typeArgumentKey(module, instanceType, index));
  const implemented = js.callMethod(
    js.member(js.self, 'runtimeType'),
    'supertypeNamed',
    js.literal(reflectionName(instanceType)),
  );
  return js.index(js.member(implemented, 'typeArguments'), js.literal(index));
}

export function varianceOf(type: NamedType): Expression | undefined {
  const parameters = allTypeParameters(type);
  if (parameters.every(({ variance }) => !variance)) return undefined;
  return js.array(parameters.map(({ variance }) => js.literal(variance ?? null)));
}

function defineEnum(scope: Scope, type: NamedType): Expression {
  const members = type
    .members()
    .flatMap(member =>
      member.kind === 'field'
        ? [
            js.array([
              js.literal(member.name),
              js.literal(member.constantValue() as number | bigint),
            ]),
          ]
        : [],
    );
  const attributes = describeAttributes([type, ...type.members()].flatMap(each => each.attributes));
  const isFlags = js.literal(attributeOf(type, 'Flags') !== undefined);
  return callSupport(
    'defineEnum',
    js.literal(reflectionName(type)),
    lowerType(scope, withoutEnum(type)),
    isFlags,
    js.array(members),
    ...(attributes ? [attributes] : []),
  );
}

/** The `TypeDefinition`. Those of the user's classes, structs and interfaces are made in classes.ts. */
export function definitionOf(scope: Scope, { definition: type }: NamedType): Expression {
  const { module } = scope;
  const name = js.literal(reflectionName(type));
  if (isEnum(type) || type.typeKind === 'delegate') {
    return module.hoist('imports', 'Definition', type, type.name, () =>
      isEnum(type)
        ? defineEnum(scope, type)
        : callSupport(
            'defineOwnType',
            js.object({ name, kind: js.literal('delegate'), variance: varianceOf(type) }),
          ),
    );
  }
  if (!type.isLibrary)
    return js.fixed(
      module.variables.of(type.syntax[0] ?? type.declaration, `${type.name}Definition`),
    );
  module.needs.add(type);
  return module.hoist('imports', 'Definition', type, type.name, () =>
    callSupport('definitionOf', name),
  );
}

/** The JavaScript class that has a type's instance members. */
export function classOf(scope: Scope, { definition: type }: NamedType): Expression {
  if (!type.isLibrary) return js.fixed(scope.module.variables.of(type, type.name));
  return scope.module.hoist('imports', 'Class', type, type.name, () =>
    js.member(js.member(definitionOf(scope, type), 'spec'), 'class'),
  );
}

/** The object that has a type's static members. */
export function staticsOf(scope: Scope, { definition: type }: NamedType): Expression {
  if (!type.isLibrary) return classOf(scope, type);
  return scope.module.hoist('imports', '', type, type.name, () =>
    js.member(js.member(definitionOf(scope, type), 'spec'), 'statics'),
  );
}

const shapeOf = ({ elements }: AnonymousType): string => elements.map(({ name }) => name).join();

export const anonymousKey = (name: string): string => `${name}$`;

/** Anonymous types with the same property names share a class, as they do in .NET. */
export function anonymousClassOf({ module }: Scope, type: AnonymousType): Expression {
  return module.hoistClass(shapeOf(type), () => ({
    base: support('AnonymousObject'),
    methods: anonymousMembers(type.elements.map(({ name }) => anonymousKey(name))),
  }));
}

function anonymousDefinitionOf(scope: Scope, type: AnonymousType): Expression {
  const { module } = scope;
  return module.hoist('imports', 'AnonymousDefinition', shapeOf(type), '', () => {
    const names = type.elements.map(({ name }) => name);
    const list = (texts: string[]): Expression => js.array(texts.map(js.literal));
    return callSupport(
      'defineAnonymousType',
      js.literal(module.anonymousTypeCount++),
      list(names),
      list(names.map(anonymousKey)),
      anonymousClassOf(scope, type),
    );
  });
}

function constructType(scope: Scope, type: Exclude<Type, TypeParameter>): Expression {
  const { core } = scope.module.program;
  const of = (definition: Expression, parts: readonly Type[]): Expression =>
    js.callMethod(definition, 'of', ...lowerTypes(scope, parts));
  switch (type.kind) {
    case 'named':
      // An enum inside a generic class is one type here, whatever the class's arguments.
      return of(definitionOf(scope, type), isEnum(type) ? [] : allTypeArguments(type));
    case 'array':
      return callSupport('arrayType', lowerType(scope, type.element), js.literal(type.rank));
    case 'nullable':
      return of(definitionOf(scope, core.type('System.Nullable', 1)), [type.underlying]);
    case 'tuple':
      return callSupport(
        'tupleType',
        js.array(type.elements.map(element => lowerType(scope, element.type))),
        js.array(type.elements.map(({ name }) => js.literal(name))),
      );
    case 'anonymous':
      return of(
        anonymousDefinitionOf(scope, type),
        type.elements.map(element => element.type),
      );
    case 'null':
    case 'error':
      return lowerType(scope, core.object);
  }
}

/** The `RuntimeType`. Without type parameters it is made once, when the module loads. */
export function lowerType(scope: Scope, type: Type): Expression {
  if (type.kind === 'typeParameter') return lowerTypeParameter(scope, type);
  if (containsType(type, part => part.kind === 'typeParameter')) return constructType(scope, type);
  const stem = type.kind === 'named' ? (type.special ?? type.name) : type.kind;
  const section = specialOf(type) ? 'imports' : 'constants';
  return scope.module.hoist(section, 'Type', type, stem, () => constructType(scope, type));
}

export const lowerTypes = (scope: Scope, types: readonly Type[]): Expression[] =>
  types.map(type => lowerType(scope, type));
