import { intern } from './intern.ts';
import type { ElementSymbol, MemberSymbol, MethodSymbol, ParameterSymbol } from './members.ts';
import type {
  AnonymousType,
  ArrayType,
  NamedType,
  NullableType,
  TupleType,
  Type,
  TypeParameter,
} from './types.ts';

export type Substitution = ReadonlyMap<TypeParameter, Type>;

export const arrayOf = (element: Type, rank = 1): ArrayType =>
  intern([element], `[${rank}`, () => ({ kind: 'array', element, rank }));

export const nullableOf = (underlying: Type): NullableType =>
  intern([underlying], '?', () => ({ kind: 'nullable', underlying }));

const elementsOf = (types: readonly Type[], names: readonly string[]): ElementSymbol[] =>
  types.map((type, index) => ({ kind: 'element', name: names[index], index, type }));

export function tupleOf(
  types: readonly Type[],
  given: readonly (string | undefined)[] = [],
): TupleType {
  const names = types.map((_, index) => given[index] ?? `Item${index + 1}`);
  return intern(types, `(${names.join()}`, () => ({
    kind: 'tuple',
    elements: elementsOf(types, names),
  }));
}

export const anonymousTypeOf = (types: readonly Type[], names: readonly string[]): AnonymousType =>
  intern(types, `{${names.join()}`, () => ({
    kind: 'anonymous',
    elements: elementsOf(types, names),
  }));

/** Gives `Nullable<T>` and `ValueTuple<…>` in their own forms. */
export function construct(
  definition: NamedType,
  typeArguments: readonly Type[],
  containingType = definition.containingType,
): Type {
  if (definition.isLibrary && definition.namespace === 'System' && typeArguments.length > 0) {
    if (definition.name === 'Nullable') return nullableOf(typeArguments[0]);
    if (definition.name === 'ValueTuple') return tupleOf(typeArguments);
  }
  return constructNamed(definition, typeArguments, containingType);
}

export function constructNamed(
  definition: NamedType,
  typeArguments: readonly Type[],
  containingType = definition.containingType,
): NamedType {
  if (
    containingType === definition.containingType &&
    typeArguments.every((argument, index) => argument === definition.typeParameters[index])
  )
    return definition;
  const parts = containingType
    ? [definition, containingType, ...typeArguments]
    : [definition, ...typeArguments];
  return intern(parts, '<', () => new ConstructedType(definition, typeArguments, containingType));
}

/** The type arguments of a type and of those that contain it. */
export function substitutionOf(type: NamedType): Map<TypeParameter, Type> {
  const substitution = new Map<TypeParameter, Type>();
  for (let level: NamedType | undefined = type; level; level = level.containingType) {
    const { typeParameters, typeArguments } = level;
    typeParameters.forEach((parameter, index) => substitution.set(parameter, typeArguments[index]));
  }
  return substitution;
}

export function substitute(type: Type, substitution: Substitution): Type {
  switch (type.kind) {
    case 'typeParameter':
      return substitution.get(type) ?? type;
    case 'named':
      return substituteNamed(type, substitution);
    case 'array':
      return arrayOf(substitute(type.element, substitution), type.rank);
    case 'nullable':
      return nullableOf(substitute(type.underlying, substitution));
    case 'tuple':
    case 'anonymous':
      return (type.kind === 'tuple' ? tupleOf : anonymousTypeOf)(
        type.elements.map(element => substitute(element.type, substitution)),
        type.elements.map(element => element.name),
      );
    case 'null':
    case 'error':
      return type;
  }
}

export function substituteNamed(type: NamedType, substitution: Substitution): NamedType {
  if (type.typeArguments.length === 0 && !type.containingType) return type;
  return constructNamed(
    type.definition,
    type.typeArguments.map(argument => substitute(argument, substitution)),
    type.containingType && substituteNamed(type.containingType, substitution),
  );
}

const substituteParameters = (
  parameters: readonly ParameterSymbol[],
  substitution: Substitution,
): ParameterSymbol[] =>
  parameters.map(parameter => {
    const type = substitute(parameter.type, substitution);
    return type === parameter.type ? parameter : { ...parameter, type };
  });

const substituteMethod = (
  method: MethodSymbol,
  substitution: Substitution,
  containingType: NamedType,
  typeArguments = method.typeArguments,
): MethodSymbol => ({
  ...method,
  containingType,
  typeArguments,
  explicitInterface:
    method.explicitInterface && substituteNamed(method.explicitInterface, substitution),
  parameters: substituteParameters(method.parameters, substitution),
  returnType: substitute(method.returnType, substitution),
});

/** The type arguments of a method and of the types that contain it. */
export function methodSubstitutionOf(
  method: MethodSymbol,
  typeArguments = method.typeArguments,
): Substitution {
  const substitution = substitutionOf(method.containingType);
  method.typeParameters.forEach((parameter, index) =>
    substitution.set(parameter, typeArguments[index]),
  );
  return substitution;
}

export const constructMethod = (
  method: MethodSymbol,
  typeArguments: readonly Type[],
): MethodSymbol =>
  intern([method.definition, method.containingType, ...typeArguments], '<', () =>
    substituteMethod(
      method.definition,
      methodSubstitutionOf(method, typeArguments),
      method.containingType,
      typeArguments,
    ),
  );

function substituteMember(member: MemberSymbol, containingType: NamedType): MemberSymbol {
  const substitution = substitutionOf(containingType);
  if (member.kind === 'method') return substituteMethod(member, substitution, containingType);
  const accessor = (method: MethodSymbol | undefined): MethodSymbol | undefined =>
    method && substituteMethod(method, substitution, containingType);
  const changes = {
    containingType,
    type: substitute(member.type, substitution),
    explicitInterface:
      member.explicitInterface && substituteNamed(member.explicitInterface, substitution),
  };
  switch (member.kind) {
    case 'field':
      return { ...member, ...changes };
    case 'event':
      return {
        ...member,
        ...changes,
        adder: accessor(member.adder),
        remover: accessor(member.remover),
      };
    case 'property':
      return {
        ...member,
        ...changes,
        parameters: substituteParameters(member.parameters, substitution),
        getter: accessor(member.getter),
        setter: accessor(member.setter),
      };
  }
}

class ConstructedType implements NamedType {
  readonly kind = 'named';
  readonly special = undefined;
  readonly name: string;
  readonly typeKind: NamedType['typeKind'];
  readonly definition: NamedType;
  readonly typeArguments: readonly Type[];
  readonly containingType: NamedType | undefined;
  #interfaces: readonly NamedType[] | undefined;
  #members: Map<string, readonly MemberSymbol[]> | undefined;

  constructor(
    definition: NamedType,
    typeArguments: readonly Type[],
    containingType: NamedType | undefined,
  ) {
    this.name = definition.name;
    this.typeKind = definition.typeKind;
    this.definition = definition;
    this.typeArguments = typeArguments;
    this.containingType = containingType;
  }

  get declaration(): NamedType['declaration'] {
    return this.definition.declaration;
  }
  get isLibrary(): boolean {
    return this.definition.isLibrary;
  }
  get doc(): NamedType['doc'] {
    return this.definition.doc;
  }
  get attributes(): NamedType['attributes'] {
    return this.definition.attributes;
  }
  get namespace(): string {
    return this.definition.namespace;
  }
  get typeParameters(): NamedType['typeParameters'] {
    return this.definition.typeParameters;
  }
  get accessibility(): NamedType['accessibility'] {
    return this.definition.accessibility;
  }
  get isStatic(): boolean {
    return this.definition.isStatic;
  }
  get isAbstract(): boolean {
    return this.definition.isAbstract;
  }
  get isSealed(): boolean {
    return this.definition.isSealed;
  }
  get isReadOnly(): boolean {
    return this.definition.isReadOnly;
  }
  get isRecord(): boolean {
    return this.definition.isRecord;
  }
  get syntax(): NamedType['syntax'] {
    return this.definition.syntax;
  }
  get enumUnderlyingType(): NamedType['enumUnderlyingType'] {
    return this.definition.enumUnderlyingType;
  }
  get nestedTypes(): NamedType['nestedTypes'] {
    return this.definition.nestedTypes;
  }

  get baseType(): NamedType | undefined {
    const { baseType } = this.definition;
    return baseType && !baseType.special
      ? substituteNamed(baseType, substitutionOf(this))
      : baseType;
  }

  get interfaces(): readonly NamedType[] {
    if (this.#interfaces?.length !== this.definition.interfaces.length) {
      const substitution = substitutionOf(this);
      this.#interfaces = this.definition.interfaces.map(type =>
        substituteNamed(type, substitution),
      );
    }
    return this.#interfaces;
  }

  members(): readonly MemberSymbol[] {
    return this.definition
      .members()
      .flatMap(declared =>
        this.membersNamed(declared.name).filter(member => member.definition === declared),
      );
  }

  membersNamed(name: string): readonly MemberSymbol[] {
    const declared = this.definition.membersNamed(name);
    if (declared.length === 0) return declared;
    this.#members ??= new Map();
    let members = this.#members.get(name);
    if (!members)
      this.#members.set(name, (members = declared.map(member => substituteMember(member, this))));
    return members;
  }
}
