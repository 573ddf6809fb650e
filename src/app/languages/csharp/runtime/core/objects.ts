import { definitionOf } from './registry.ts';
import { defineType, type Instance, type RuntimeType } from './runtime-type.ts';
import { reflectionName } from './type-names.ts';
import type { DataMember, Value } from './type-spec.ts';

const identityHashes = new WeakMap<object, number>();
let lastIdentityHash = 0;

export function identityHash(value: object): number {
  let hash = identityHashes.get(value);
  if (hash === undefined) identityHashes.set(value, (hash = ++lastIdentityHash));
  return hash;
}

/** `System.Object`: the base of the library's classes and the user's. */
export class DotNetObject implements Instance {
  get runtimeType(): RuntimeType {
    return objectType;
  }

  /** A C# constructor is a method that returns `this`, since a class may have several. */
  init(..._arguments: never[]): this {
    return this;
  }

  Equals(other: Value): boolean {
    return this === other;
  }

  GetHashCode(): number {
    return identityHash(this);
  }

  ToString(): string | null {
    return reflectionName(this.runtimeType);
  }

  GetType(): Value {
    const statics = definitionOf('System.Type').spec.statics as {
      typeOf(type: RuntimeType): Value;
    };
    return statics.typeOf(this.runtimeType);
  }

  MemberwiseClone(): this {
    return clone(this);
  }
}

export const clone = <T extends object>(instance: T): T =>
  Object.assign(Object.create(Object.getPrototypeOf(instance)), instance);

export const readMember = (instance: Value, { key }: DataMember): Value =>
  (instance as Record<string, Value>)[key];

/** Tuples of the same types are the same type, whatever their elements are called. */
export function isSameType(first: RuntimeType, second: RuntimeType): boolean {
  if (first === second) return true;
  const sameDefinition =
    first.definition === second.definition ||
    (first.spec.kind === 'tuple' && first.spec.name === second.spec.name);
  return (
    sameDefinition &&
    first.typeArguments.every((argument, index) =>
      isSameType(argument, second.typeArguments[index]),
    )
  );
}

/** Equality by value, as structs, tuples, records and anonymous objects have it. */
export function fieldsEqual(first: Instance, second: Value): boolean {
  const type = first.runtimeType;
  if (second === null || !isSameType(type, (second as Instance).runtimeType)) return false;
  for (const field of type.fields) {
    if (!field.type.equals(readMember(first, field), readMember(second, field))) return false;
  }
  return true;
}

export const combineHashes = (first: number, second: number): number =>
  (Math.imul(first, -1521134295) + second) | 0;

export function hashOfFields(instance: Instance): number {
  let hash = 0;
  for (const field of instance.runtimeType.fields) {
    hash = combineHashes(hash, field.type.hash(readMember(instance, field)));
  }
  return hash;
}

/** `System.ValueType`. Values are shared, so compiled code clones one before it changes it. */
export class ValueType extends DotNetObject {
  override Equals(other: Value): boolean {
    return fieldsEqual(this, other);
  }

  override GetHashCode(): number {
    return hashOfFields(this);
  }
}

/**
 * Gives one of JavaScript's own prototypes the members of a class, so that strings, arrays,
 * functions and the engine's sequences answer C#'s calls as any object does. C# has its own worker.
 */
export function addMembers(prototype: object, members: { prototype: object }): void {
  const descriptors = Object.getOwnPropertyDescriptors(members.prototype);
  Reflect.deleteProperty(descriptors, 'constructor');
  Object.defineProperties(prototype, descriptors);
}

/** Gives a prototype the members of `object`. Its instances can then be given a `runtimeType`. */
export function addObjectMembers(prototype: object): void {
  addMembers(prototype, DotNetObject);
  Object.defineProperty(prototype, 'runtimeType', {
    value: objectType,
    writable: true,
    configurable: true,
  });
}

export const objectType: RuntimeType = defineType({
  name: 'System.Object',
  kind: 'class',
  keyword: 'object',
  class: DotNetObject,
  constructors: () => [{ key: 'init', parameters: [] }],
  statics: {
    Equals: (first: Value, second: Value) => first === second || objectType.equals(first, second),
    ReferenceEquals: (first: Value, second: Value) => first === second,
  },
});

defineType({ name: 'System.ValueType', kind: 'class', class: ValueType });
defineType({ name: 'System.Void', kind: 'struct', keyword: 'void' });
