import { ValueType } from '../../core/objects.ts';
import type { Reference } from '../../core/reference.ts';
import {
  defineGenericType,
  defineType,
  type RuntimeType,
  type TypeDefinition,
} from '../../core/runtime-type.ts';
import type { DataMember, Value } from '../../core/type-spec.ts';

export class KeyValuePair extends ValueType {
  readonly type: RuntimeType;
  Key: Value;
  Value: Value;

  /** Quicker than C#'s constructor, for a caller that has the pair's type at hand. */
  static of(type: RuntimeType, key: Value, value: Value): KeyValuePair {
    return new KeyValuePair(type.typeArguments[0], type.typeArguments[1], type).init(key, value);
  }

  constructor(
    keyType: RuntimeType,
    valueType: RuntimeType,
    type = keyValuePairType.of(keyType, valueType),
  ) {
    super();
    this.type = type;
    this.Key = keyType.defaultValue();
    this.Value = valueType.defaultValue();
  }

  override get runtimeType(): RuntimeType {
    return this.type;
  }

  override init(key: Value, value: Value): this {
    this.Key = key;
    this.Value = value;
    return this;
  }

  Deconstruct(key: Reference, value: Reference): void {
    key.value = this.Key;
    value.value = this.Value;
  }

  override ToString(): string {
    const [keyType, valueType] = this.type.typeArguments;
    return `[${keyType.format(this.Key)}, ${valueType.format(this.Value)}]`;
  }
}

export const pairMembers = (keyType: RuntimeType, valueType: RuntimeType): DataMember[] => [
  { name: 'Key', key: 'Key', type: keyType },
  { name: 'Value', key: 'Value', type: valueType },
];

export const keyValuePairType: TypeDefinition = defineGenericType({
  name: 'System.Collections.Generic.KeyValuePair`2',
  kind: 'struct',
  class: KeyValuePair,
  members: pairMembers,
  fields: pairMembers,
  constructors: (...types) => [{ key: 'init', parameters: pairMembers(types[0], types[1]) }],
});

defineType({
  name: 'System.Collections.Generic.KeyValuePair',
  kind: 'class',
  statics: {
    Create: (keyType: RuntimeType, valueType: RuntimeType, key: Value, value: Value) =>
      new KeyValuePair(keyType, valueType).init(key, value),
  },
});
