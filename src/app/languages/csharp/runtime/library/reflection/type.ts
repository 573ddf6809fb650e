import { arrayOf, type DotNetArray } from '../../core/arrays.ts';
import { box, cast, isAssignable, isInstance } from '../../core/boxing.ts';
import { checkNotNull, unsupported } from '../../core/failures.ts';
import { DotNetObject, readMember } from '../../core/objects.ts';
import { defineOwnType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { tupleType } from '../../core/tuples.ts';
import { reflectionName, shortName } from '../../core/type-names.ts';
import type { DataMember, Value } from '../../core/type-spec.ts';

/** Tuples of the same types are one type to reflection, whatever their elements are called. */
function withoutElementNames(type: RuntimeType): RuntimeType {
  const typeArguments = type.typeArguments.map(withoutElementNames);
  return type.spec.kind === 'tuple'
    ? tupleType(typeArguments)
    : type.definition.of(...typeArguments);
}

const knownTypes = new WeakMap<RuntimeType, Type>();

/** The same type always gives the same object, so `==` needs no operator. */
export function typeOf(type: RuntimeType): Type {
  const plain = withoutElementNames(type);
  let known = knownTypes.get(plain);
  if (!known) knownTypes.set(plain, (known = new Type(plain)));
  return known;
}

const typeOrNull = (type: RuntimeType | undefined): Type | null => (type ? typeOf(type) : null);

/** A library type describes to the runtime only what a dump shows of it. */
const listsAllProperties = ({ spec }: RuntimeType): boolean =>
  spec.kind === 'anonymous' ||
  (spec.class !== undefined && spec.statics === spec.class) ||
  ['System.Object', 'System.ValueType'].includes(spec.name);

export class Type extends DotNetObject {
  readonly type: RuntimeType;

  constructor(type: RuntimeType) {
    super();
    this.type = type;
  }

  override get runtimeType(): RuntimeType {
    return runtimeTypeType;
  }

  get Name(): string {
    return shortName(this.type);
  }

  get FullName(): string {
    const name = reflectionName(this.type);
    if (name.includes('`'))
      throw unsupported('the FullName of a generic type, which names assemblies');
    return name;
  }

  get Namespace(): string | null {
    if (this.IsArray) return typeOf(this.type.typeArguments[0]).Namespace;
    return /^(.*)\./.exec(this.type.spec.name)?.[1] ?? null;
  }

  get BaseType(): Type | null {
    return typeOrNull(this.type.base);
  }

  get IsValueType(): boolean {
    return this.type.isValueType;
  }

  get IsClass(): boolean {
    return !this.IsValueType && !this.IsInterface;
  }

  get IsInterface(): boolean {
    return this.type.spec.kind === 'interface';
  }

  get IsEnum(): boolean {
    return this.type.spec.kind === 'enum';
  }

  get IsArray(): boolean {
    return this.type.spec.kind === 'array';
  }

  get IsPrimitive(): boolean {
    return this.type.spec.isPrimitive === true && !this.IsEnum;
  }

  get IsGenericType(): boolean {
    return this.type.typeArguments.length > 0 && !this.IsArray;
  }

  get GenericTypeArguments(): DotNetArray<Type> {
    return this.GetGenericArguments();
  }

  GetGenericArguments(): DotNetArray<Type> {
    return arrayOf(typeType, this.IsArray ? [] : this.type.typeArguments.map(typeOf));
  }

  GetElementType(): Type | null {
    return this.IsArray ? typeOf(this.type.typeArguments[0]) : null;
  }

  IsAssignableFrom(other: Type | null): boolean {
    if (!other) return false;
    const { spec, typeArguments } = this.type;
    return (
      isAssignable(other.type, this.type) ||
      (spec.kind === 'nullable' && typeArguments[0] === other.type)
    );
  }

  IsAssignableTo(other: Type | null): boolean {
    return other?.IsAssignableFrom(this) ?? false;
  }

  IsSubclassOf(other: Type | null): boolean {
    const base = checkNotNull(other, 'type');
    return base !== this && !base.IsInterface && this.type.supertypes.has(base.type);
  }

  IsInstanceOfType(value: Value): boolean {
    return isInstance(this.type, value);
  }

  /** A type's own properties come before those that it inherits. */
  GetProperties(): DotNetArray<PropertyInfo> {
    const properties: PropertyInfo[] = [];
    for (let type: RuntimeType | undefined = this.type; type; type = type.base) {
      if (!listsAllProperties(type))
        throw unsupported(`listing the properties of ${shortName(type)}`);
      for (const member of type.spec.members?.(...type.typeArguments) ?? []) {
        const isHidden = properties.some(({ Name }) => Name === member.name);
        if (!member.isField && !isHidden) properties.push(new PropertyInfo(type, member));
      }
    }
    return arrayOf(propertyInfoType, properties);
  }

  GetProperty(name: string | null): PropertyInfo | null {
    checkNotNull(name, 'name');
    return this.GetProperties().find(({ Name }) => Name === name) ?? null;
  }

  override ToString(): string {
    return reflectionName(this.type);
  }
}

class PropertyInfo extends DotNetObject {
  readonly #owner: RuntimeType;
  readonly #member: DataMember;

  constructor(owner: RuntimeType, member: DataMember) {
    super();
    this.#owner = owner;
    this.#member = member;
  }

  get Name(): string {
    return this.#member.name;
  }

  get PropertyType(): Type {
    return typeOf(this.#member.type);
  }

  get DeclaringType(): Type {
    return typeOf(this.#owner);
  }

  get CanRead(): boolean {
    return true;
  }

  GetValue(instance: Value): Value {
    return box(this.#member.type, readMember(this.#checked(instance), this.#member));
  }

  SetValue(instance: Value, value: Value): void {
    const { key, type, canWrite } = this.#member;
    if (!canWrite) throw unsupported('SetValue on a property with no public setter');
    if (value !== null && !isInstance(type, value)) {
      throw unsupported('SetValue with a value of another type than the property has');
    }
    this.#checked(instance)[key] = value === null ? type.defaultValue() : cast(type, value);
  }

  override ToString(): string {
    const { IsPrimitive, Name, type } = this.PropertyType;
    return `${IsPrimitive ? Name : reflectionName(type)} ${this.Name}`;
  }

  #checked(instance: Value): Record<string, Value> {
    if (isInstance(this.#owner, instance)) return instance as Record<string, Value>;
    throw unsupported(`using the property ${this.Name} on an object that does not have it`);
  }
}

const kind = 'class';

export const typeType = defineType({ name: 'System.Type', kind, class: Type, statics: { typeOf } });
const runtimeTypeType = defineOwnType({
  name: 'System.RuntimeType',
  kind,
  base: () => typeType,
}).of();
const propertyInfoType = defineType({
  name: 'System.Reflection.PropertyInfo',
  kind,
  class: PropertyInfo,
});
