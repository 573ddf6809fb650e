import { badArgument } from './failures.ts';
import { comparableInterfaces } from './interfaces.ts';
import {
  combineHashes,
  DotNetObject,
  fieldsEqual,
  hashOfFields,
  isSameType,
  readMember,
  ValueType,
} from './objects.ts';
import {
  defineOwnType,
  type Instance,
  type RuntimeType,
  type TypeDefinition,
} from './runtime-type.ts';
import type { DataMember, InstanceClass, Value } from './type-spec.ts';

const itemKey = (index: number): string => `Item${index + 1}`;

/** Element names exist only in types. An instance always has `Item1`, `Item2` and so on. */
export class ValueTuple extends ValueType {
  readonly type: RuntimeType;
  Item1: Value;
  Item2: Value;
  [item: `Item${number}`]: Value;

  constructor(type: RuntimeType, ...items: Value[]) {
    super();
    this.type = type;
    this.Item1 = items[0];
    this.Item2 = items[1];
    for (let index = 2; index < items.length; index++) this[`Item${index + 1}`] = items[index];
  }

  override get runtimeType(): RuntimeType {
    return this.type;
  }

  // Pairs are often keys, and reading their items by name is much quicker than a loop.
  EqualsTyped(other: ValueTuple): boolean {
    const types = this.type.typeArguments;
    if (types.length !== 2) return fieldsEqual(this, other);
    return types[0].equals(this.Item1, other.Item1) && types[1].equals(this.Item2, other.Item2);
  }

  override GetHashCode(): number {
    const types = this.type.typeArguments;
    if (types.length !== 2) return hashOfFields(this);
    return combineHashes(types[0].hash(this.Item1), types[1].hash(this.Item2));
  }

  CompareTo(other: Value): number {
    for (const field of this.type.fields) {
      const order = field.type.compare(readMember(this, field), readMember(other, field));
      if (order !== 0) return order;
    }
    return 0;
  }

  CompareToObject(other: Value): number {
    if (other === null) return 1;
    if (isSameType(this.type, (other as Instance).runtimeType)) return this.CompareTo(other);
    throw badArgument('The parameter should be a ValueTuple type of appropriate arity.', 'other');
  }

  override ToString(): string {
    return `(${this.type.fields.map(field => field.type.format(readMember(this, field))).join(', ')})`;
  }
}

const tupleDefinitions = new Map<string, TypeDefinition>();

function defineTuple(elementNames: readonly string[]): TypeDefinition {
  const elements = (...types: RuntimeType[]): DataMember[] =>
    types.map((type, index) => ({
      name: elementNames[index],
      key: itemKey(index),
      type,
      isField: true,
    }));
  const definition: TypeDefinition = defineOwnType({
    name: `System.ValueTuple\`${elementNames.length}`,
    kind: 'tuple',
    elementNames,
    members: elements,
    fields: elements,
    interfaces: (...types) => comparableInterfaces(definition.of(...types)),
    operations: (...types) => ({
      defaultValue: () =>
        new ValueTuple(definition.of(...types), ...types.map(type => type.defaultValue())),
    }),
  });
  return definition;
}

export function tupleType(
  types: readonly RuntimeType[],
  names: readonly string[] = types.map((_, index) => itemKey(index)),
): RuntimeType {
  const key = names.join();
  const definition = tupleDefinitions.get(key) ?? defineTuple(names);
  tupleDefinitions.set(key, definition);
  return definition.of(...types);
}

/** The compiler derives a class from it for each list of property names. */
export abstract class AnonymousObject extends DotNetObject {
  declare readonly type: RuntimeType;

  override get runtimeType(): RuntimeType {
    return this.type;
  }

  protected abstract propertiesEqual(other: AnonymousObject): boolean;

  override Equals(other: Value): boolean {
    return (
      other instanceof AnonymousObject &&
      isSameType(this.type, other.type) &&
      this.propertiesEqual(other)
    );
  }

  override ToString(): string {
    const properties = this.type.fields.map(
      field => ` ${field.name} = ${field.type.format(readMember(this, field))}`,
    );
    return `{${properties.join(',')} }`;
  }
}

export function defineAnonymousType(
  ordinal: number,
  elementNames: string[],
  keys: string[],
  Class: InstanceClass,
): TypeDefinition {
  const properties = (...types: RuntimeType[]): DataMember[] =>
    types.map((type, index) => ({ name: elementNames[index], key: keys[index], type }));
  return defineOwnType({
    name: `<>f__AnonymousType${ordinal}${keys.length > 0 ? `\`${keys.length}` : ''}`,
    kind: 'anonymous',
    class: Class,
    elementNames,
    members: properties,
    fields: properties,
  });
}
