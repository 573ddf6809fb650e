import { badArgument, checkNotNull, exception } from '../../core/failures.ts';
import { iCollection, iObjectCollection, iReadOnlyCollection } from '../../core/interfaces.ts';
import type { Reference } from '../../core/reference.ts';
import {
  defineGenericType,
  type RuntimeType,
  type TypeDefinition,
} from '../../core/runtime-type.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkNonNegative } from './checks.ts';
import { CollectionView, elementsOf } from './collection.ts';
import type { IEqualityComparer } from './comparers.ts';
import { HashTable, type KeyTable } from './key-tables.ts';
import { KeyValuePair, keyValuePairType } from './key-value-pair.ts';
import { KeyedCollection } from './keyed-collection.ts';

export const iDictionary = defineGenericType({
  name: 'System.Collections.Generic.IDictionary`2',
  kind: 'interface',
  interfaces: (key, value) => [iCollection.of(keyValuePairType.of(key, value))],
});

export const iReadOnlyDictionary = defineGenericType({
  name: 'System.Collections.Generic.IReadOnlyDictionary`2',
  kind: 'interface',
  interfaces: (key, value) => [iReadOnlyCollection.of(keyValuePairType.of(key, value))],
});

export const dictionaryInterfaces = (key: RuntimeType, value: RuntimeType): RuntimeType[] => [
  iDictionary.of(key, value),
  iReadOnlyDictionary.of(key, value),
  iObjectCollection,
];

export type ViewTypes = readonly [keys: TypeDefinition, values: TypeDefinition];

/** The nested types of a dictionary's `Keys` and `Values`. */
export function defineViewTypes(dictionary: string): ViewTypes {
  const define = (name: string, index: number): TypeDefinition =>
    defineGenericType({
      name: `${dictionary}+${name}`,
      kind: 'class',
      class: CollectionView,
      interfaces: (...types) => [
        iCollection.of(types[index]),
        iReadOnlyCollection.of(types[index]),
        iObjectCollection,
      ],
    });
  return [define('KeyCollection', 0), define('ValueCollection', 1)];
}

const name = 'System.Collections.Generic.Dictionary`2';
const viewTypes = defineViewTypes(name);

/** The other dictionaries derive from it, with another table or other messages. */
export class Dictionary extends KeyedCollection {
  readonly keyType: RuntimeType;
  readonly valueType: RuntimeType;

  constructor(keyType: RuntimeType, valueType: RuntimeType) {
    super(keyValuePairType.of(keyType, valueType), keyType);
    this.keyType = keyType;
    this.valueType = valueType;
  }

  override get runtimeType(): RuntimeType {
    return dictionaryType.of(this.keyType, this.valueType);
  }

  protected get viewTypes(): ViewTypes {
    return viewTypes;
  }

  protected createTable(comparer: Value): KeyTable {
    return new HashTable(this.keyType, comparer as IEqualityComparer | null);
  }

  protected duplicateKey(key: Value, _value: Value): Error {
    return badArgument(
      `An item with the same key has already been added. Key: ${this.keyType.format(key)}`,
    );
  }

  protected elementAt(slot: number): Value {
    return KeyValuePair.of(this.elementType, this.table.keys[slot], this.table.values[slot]);
  }

  override init(comparer: Value = null): this {
    this.table = this.createTable(comparer);
    return this;
  }

  initWithCapacity(capacity: number, comparer?: Value): this {
    checkNonNegative(capacity, 'capacity');
    return this.init(comparer);
  }

  initFrom(pairs: Sequence | null, comparer?: Value): this {
    this.init(comparer);
    for (const pair of elementsOf(pairs, 'dictionary')) this.Add(pair as KeyValuePair);
    return this;
  }

  protected slotOf(key: Value): number {
    return this.table.slotOf(checkNotNull(key, 'key'));
  }

  get Keys(): CollectionView {
    const keys = new CollectionView(
      this.viewTypes[0].of(this.keyType, this.valueType),
      this.keyType,
      this,
      (pair: KeyValuePair) => pair.Key,
    );
    // The dictionary's comparer decides.
    keys.Contains = key => this.ContainsKey(key);
    return keys;
  }

  get Values(): CollectionView {
    return new CollectionView(
      this.viewTypes[1].of(this.keyType, this.valueType),
      this.valueType,
      this,
      (pair: KeyValuePair) => pair.Value,
    );
  }

  get_Item(key: Value): Value {
    const slot = this.slotOf(key);
    if (slot >= 0) return this.table.values[slot];
    throw exception(
      'System.Collections.Generic.KeyNotFoundException',
      `The given key '${this.keyType.format(key)}' was not present in the dictionary.`,
    );
  }

  set_Item(key: Value, value: Value): void {
    const slot = this.slotOf(key);
    if (slot < 0) return this.addEntry(key, value);
    this.table.values[slot] = value;
    this.noteChange();
  }

  TryAdd(key: Value, value: Value): boolean {
    const isNew = this.slotOf(key) < 0;
    if (isNew) this.addEntry(key, value);
    return isNew;
  }

  AddEntry(key: Value, value: Value): void {
    if (!this.TryAdd(key, value)) throw this.duplicateKey(key, value);
  }

  ContainsKey(key: Value): boolean {
    return this.slotOf(key) >= 0;
  }

  ContainsValue(value: Value): boolean {
    return this.Values.Contains(value);
  }

  TryGetValue(key: Value, value: Reference): boolean {
    const slot = this.slotOf(key);
    value.value = slot < 0 ? this.valueType.defaultValue() : this.table.values[slot];
    return slot >= 0;
  }

  RemoveKey(key: Value, value?: Reference): boolean {
    if (value) this.TryGetValue(key, value);
    return this.removeSlot(this.slotOf(key));
  }

  Add(pair: KeyValuePair): void {
    this.AddEntry(pair.Key, pair.Value);
  }

  override Contains(pair: KeyValuePair): boolean {
    const slot = this.slotOf(pair.Key);
    return slot >= 0 && this.valueType.equals(this.table.values[slot], pair.Value);
  }

  Remove(pair: KeyValuePair): boolean {
    return this.Contains(pair) && this.RemoveKey(pair.Key);
  }
}

export const dictionaryType = defineGenericType({
  name,
  kind: 'class',
  class: Dictionary,
  interfaces: dictionaryInterfaces,
  constructors: () => [{ key: 'init', parameters: [] }],
});
