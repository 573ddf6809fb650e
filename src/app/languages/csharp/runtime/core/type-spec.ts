// How the library and compiled programs describe a type to the runtime.
import type { RuntimeType } from './runtime-type.ts';

/** A C# value, held as docs/contributing/csharp.md describes. It is never undefined. */
export type Value = unknown;

/** An `IFormatProvider`, or null for the current culture. */
export type FormatProvider = object | null;

/** What generic code does with a value that is not boxed. Each accepts null, if the type has it. */
export interface ValueOperations<V = Value> {
  defaultValue(): V;
  /** `EqualityComparer<T>.Default`. */
  equals(first: V, second: V): boolean;
  hash(value: V): number;
  /** `Comparer<T>.Default`. */
  compare(first: V, second: V): number;
  /** As an interpolated string shows it: null is empty. */
  format(value: V, format?: string | null, provider?: FormatProvider): string;
}

/** The arguments of each attribute, the named ones last, by its name without `Attribute`. */
export type Attributes = Record<string, Value[]>;

/** A property or field, as JavaScript holds it under `key`. */
export interface DataMember {
  name: string;
  key: string;
  type: RuntimeType;
  isField?: boolean;
  canWrite?: boolean;
  isRequired?: boolean;
  attributes?: Attributes;
}

/** A public constructor: the method `key`, called on a new instance. */
export interface Constructor {
  key: string;
  parameters: { name: string; type: RuntimeType; defaultValue?(): Value }[];
  attributes?: Attributes;
}

export type TypeKind =
  | 'class'
  | 'struct'
  | 'interface'
  | 'enum'
  | 'delegate'
  | 'array'
  | 'nullable'
  | 'tuple'
  | 'anonymous';

export type InstanceClass = new (...typeArguments: never[]) => object;

/** The functions take the type's arguments, and are called late, so types may refer to each other. */
export interface TypeSpec<V = Value> {
  /** As .NET spells it: ``System.Collections.Generic.List`1``, or `Shop.Order+Line`. */
  name: string;
  kind: TypeKind;
  /** C#'s own word for it, such as `int`. */
  keyword?: string;
  variance?: readonly ('in' | 'out' | null)[];
  /** The default is `object`, `ValueType` or the like, by kind. */
  base?(...typeArguments: RuntimeType[]): RuntimeType;
  interfaces?(...typeArguments: RuntimeType[]): RuntimeType[];
  /** Has the instance members. Its JavaScript constructor takes the type arguments. */
  class?: InstanceClass;
  /** Has the static members as functions, which take all type arguments first. */
  statics?: object;
  /** Its values are bare numbers, bigints or booleans, so they need a `Box` to become objects. */
  isPrimitive?: boolean;
  /** A user's struct that can be changed in place. */
  isMutable?: boolean;
  operations?(...typeArguments: RuntimeType[]): Partial<ValueOperations<V>>;
  /** Its own public instance properties and fields, in declared order. */
  members?(...typeArguments: RuntimeType[]): DataMember[];
  /** Its own instance fields, if it is equal by value, or the program is traced. */
  fields?(...typeArguments: RuntimeType[]): DataMember[];
  constructors?(...typeArguments: RuntimeType[]): Constructor[];
  /** A user's type: its static fields with their defaults, and the code that initialises them. */
  staticFields?(...typeArguments: RuntimeType[]): object;
  initialize?(...typeArguments: RuntimeType[]): void;
  /** Its own, and those of the members that are not described above. */
  attributes?: Attributes;
  /** One of JavaScript's values for a dump to show, such as a tree of the engine's XML. */
  shownAs?(value: V): unknown;
  /** Of an array. */
  rank?: number;
  /** Of a tuple or an anonymous type. */
  elementNames?: readonly string[];
  enumeration?: {
    underlying: RuntimeType;
    isFlags: boolean;
    /** In the order of .NET's `GetValues`. */
    members: readonly (readonly [name: string, value: number | bigint])[];
  };
}
