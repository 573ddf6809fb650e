import { badArgument } from './failures.ts';
import { definitionOf, register } from './registry.ts';
import type {
  DataMember,
  FormatProvider,
  TypeKind,
  TypeSpec,
  Value,
  ValueOperations,
} from './type-spec.ts';

/** What every value has that is not null and not a bare primitive. */
export interface Instance {
  readonly runtimeType: RuntimeType;
  Equals(other: Value): boolean;
  GetHashCode(): number;
  ToString(): string | null;
  /** `IEquatable<T>.Equals`. */
  EqualsTyped?(other: Value): boolean;
  /** `IComparable<T>.CompareTo`. */
  CompareTo?(other: Value): number;
  /** `IComparable.CompareTo`. */
  CompareToObject?(other: Value): number;
  /** `IFormattable.ToString`. */
  ToFormattedString?(format: string | null, provider: FormatProvider): string;
}

interface Constructions {
  type?: RuntimeType;
  longer?: Map<RuntimeType, Constructions>;
}

/** A type before it has been given its type arguments, if it takes any. */
export class TypeDefinition {
  readonly spec: TypeSpec;
  readonly #constructions: Constructions = {};

  constructor(spec: TypeSpec) {
    this.spec = spec;
  }

  /** The same arguments always give the same object. */
  of(...typeArguments: RuntimeType[]): RuntimeType {
    let node = this.#constructions;
    for (const argument of typeArguments) {
      let next = (node.longer ??= new Map()).get(argument);
      if (!next) node.longer.set(argument, (next = {}));
      node = next;
    }
    return (node.type ??= new RuntimeType(this, typeArguments));
  }
}

const defaultBases: Record<TypeKind, string | undefined> = {
  class: 'System.Object',
  anonymous: 'System.Object',
  struct: 'System.ValueType',
  nullable: 'System.ValueType',
  tuple: 'System.ValueType',
  enum: 'System.Enum',
  delegate: 'System.MulticastDelegate',
  array: 'System.Array',
  interface: undefined,
};

/** A type with all of its type arguments. Its methods are the defaults, which suit any `Instance`. */
export class RuntimeType implements ValueOperations {
  readonly definition: TypeDefinition;
  readonly spec: TypeSpec;
  readonly typeArguments: readonly RuntimeType[];
  readonly isValueType: boolean;
  /** Whether `===`, or a `Map`, agrees with its default equality. */
  readonly equalsNatively: boolean;
  /** A user's static fields, once their initialisation has begun. */
  staticFields: object | undefined;
  #supertypes: ReadonlySet<RuntimeType> | undefined;
  #members: DataMember[] | undefined;
  #fields: DataMember[] | undefined;
  #isEquatable: boolean | undefined;
  #isComparable: boolean | undefined;

  constructor(definition: TypeDefinition, typeArguments: RuntimeType[]) {
    const { kind, isPrimitive = false, keyword } = definition.spec;
    this.definition = definition;
    this.spec = definition.spec;
    this.typeArguments = typeArguments;
    this.isValueType = ['struct', 'enum', 'nullable', 'tuple'].includes(kind);
    this.equalsNatively =
      kind === 'nullable' ? typeArguments[0].equalsNatively : isPrimitive || keyword === 'string';
    Object.assign(this, definition.spec.operations?.(...typeArguments));
  }

  get base(): RuntimeType | undefined {
    const { base, kind, name } = this.spec;
    if (base) return base(...this.typeArguments);
    const baseName = defaultBases[kind];
    return baseName && baseName !== name ? definitionOf(baseName).of() : undefined;
  }

  /** Itself, its base classes and all of its interfaces. */
  get supertypes(): ReadonlySet<RuntimeType> {
    if (this.#supertypes) return this.#supertypes;
    const direct = [this.base, ...(this.spec.interfaces?.(...this.typeArguments) ?? [])];
    return (this.#supertypes = new Set([
      this,
      ...direct.flatMap(type => [...(type?.supertypes ?? [])]),
    ]));
  }

  /** Its public properties and fields, those of its base classes first. */
  get members(): readonly DataMember[] {
    if (this.#members) return this.#members;
    const own = this.spec.members?.(...this.typeArguments) ?? [];
    const inherited = this.base?.members.filter(({ name }) => own.every(it => it.name !== name));
    return (this.#members = [...(inherited ?? []), ...own]);
  }

  /** What equality by value compares. */
  get fields(): readonly DataMember[] {
    return (this.#fields ??= [
      ...(this.base?.fields ?? []),
      ...(this.spec.fields?.(...this.typeArguments) ?? []),
    ]);
  }

  /** The construction of a generic class or interface that this type is or implements. */
  supertypeNamed(name: string): RuntimeType | undefined {
    for (const type of this.supertypes) if (type.spec.name === name) return type;
    return undefined;
  }

  /** An instance whose fields have their defaults, and on which no C# constructor has run. */
  allocate(): object {
    const Class = this.spec.class as new (...typeArguments: RuntimeType[]) => object;
    return new Class(...this.typeArguments);
  }

  defaultValue(): Value {
    return this.isValueType ? this.allocate() : null;
  }

  equals(first: Value, second: Value): boolean {
    if (first === null || second === null) return first === second;
    const instance = first as Required<Instance>;
    this.#isEquatable ??= this.#implementsForItself('System.IEquatable`1');
    return this.#isEquatable ? instance.EqualsTyped(second) : instance.Equals(second);
  }

  hash(value: Value): number {
    return value === null ? 0 : (value as Instance).GetHashCode();
  }

  compare(first: Value, second: Value): number {
    if (first === null || second === null) return Number(second === null) - Number(first === null);
    const [left, right] = [first as Required<Instance>, second as Instance];
    this.#isComparable ??= this.#implementsForItself('System.IComparable`1');
    if (this.#isComparable) return left.CompareTo(right);
    if (first === second) return 0;
    if (left.CompareToObject) return left.CompareToObject(right);
    if (right.CompareToObject) return 0 - right.CompareToObject(left);
    throw badArgument('At least one object must implement IComparable.');
  }

  format(value: Value, format: string | null = null, provider: FormatProvider = null): string {
    if (value === null) return '';
    const instance = value as Instance;
    return (
      (instance.ToFormattedString
        ? instance.ToFormattedString(format, provider)
        : instance.ToString()) ?? ''
    );
  }

  /** `IComparable<in T>` also serves the types that derive from its `T`. */
  #implementsForItself(name: string): boolean {
    const found = this.supertypeNamed(name);
    if (!found) return false;
    const [argument] = found.typeArguments;
    return found.spec.variance?.[0] === 'in' ? this.supertypes.has(argument) : argument === this;
  }
}

/** Defines a type that is not the library's, and so is not found by name. */
export function defineOwnType<V = Value>(spec: TypeSpec<V>): TypeDefinition {
  const definition = new TypeDefinition(spec as TypeSpec);
  if (spec.class) {
    // A generic class keeps its type arguments, and gives `runtimeType` by a getter of its own.
    const prototype: object = spec.class.prototype;
    if (!Object.hasOwn(prototype, 'runtimeType') && !spec.name.includes('`')) {
      Object.defineProperty(prototype, 'runtimeType', { value: definition.of() });
    }
  }
  return definition;
}

export function defineGenericType<V = Value>(spec: TypeSpec<V>): TypeDefinition {
  const definition = defineOwnType(spec);
  register(definition);
  return definition;
}

export const defineType = <V = Value>(spec: TypeSpec<V>): RuntimeType =>
  defineGenericType(spec).of();
