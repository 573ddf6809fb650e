import { badArgument, checkNotNull } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { Reference } from '../../core/reference.ts';
import { defineGenericType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Cursor } from '../../../../../../engine/host.ts';
import { checkListIndex } from './checks.ts';
import type { IComparer } from './comparers.ts';
import { defineViewTypes, Dictionary, dictionaryInterfaces, type ViewTypes } from './dictionary.ts';
import { type KeyTable, SortedTable } from './key-tables.ts';
import { KeyValuePair } from './key-value-pair.ts';
import { listOf } from './list.ts';
import { ReadOnlyCollection } from './list-wrappers.ts';

const sortedViewTypes = defineViewTypes('System.Collections.Generic.SortedDictionary`2');

class SortedDictionary extends Dictionary {
  override get runtimeType(): RuntimeType {
    return sortedDictionaryType.of(this.keyType, this.valueType);
  }

  protected override get viewTypes(): ViewTypes {
    return sortedViewTypes;
  }

  protected override createTable(comparer: Value): KeyTable {
    return new SortedTable(this.keyType, comparer as IComparer | null);
  }

  protected override duplicateKey(key: Value, value: Value): Error {
    return badArgument(
      `An item with the same key has already been added. Key: ${KeyValuePair.of(this.elementType, key, value).ToString()}`,
    );
  }
}

export class SortedList extends SortedDictionary {
  override get runtimeType(): RuntimeType {
    return sortedListType.of(this.keyType, this.valueType);
  }

  protected override duplicateKey(key: Value): Error {
    return badArgument(
      `An item with the same key has already been added. Key: ${this.keyType.format(key)}`,
      'key',
    );
  }

  /** The lists share the table's arrays, so they follow its changes. */
  get KeyList(): ReadOnlyCollection {
    return listOf(this.keyType, this.table.keys).AsReadOnly();
  }

  get ValueList(): ReadOnlyCollection {
    return listOf(this.valueType, this.table.values).AsReadOnly();
  }

  IndexOfKey(key: Value): number {
    return Math.max(this.slotOf(key), -1);
  }

  IndexOfValue(value: Value): number {
    return this.ValueList.IndexOf(value);
  }

  GetKeyAtIndex(index: number): Value {
    return this.KeyList.get_Item(index);
  }

  GetValueAtIndex(index: number): Value {
    return this.ValueList.get_Item(index);
  }

  RemoveAt(index: number): void {
    this.removeSlot(checkListIndex(index, this.Count));
  }
}

export function noteUnspecifiedOrder(type: string): void {
  host().note(`A ${type} has no defined order, so .NET may list its entries in another one.`);
}

type Factory = (key: Value) => Value;

/** A program has one thread here, so it is a dictionary that may be changed while it is read. */
class ConcurrentDictionary extends Dictionary {
  override get runtimeType(): RuntimeType {
    return concurrentDictionaryType.of(this.keyType, this.valueType);
  }

  override openCursor(): Cursor {
    if (this.Count > 1) noteUnspecifiedOrder('ConcurrentDictionary');
    return { next: this.openReader(), close: () => {} };
  }

  get IsEmpty(): boolean {
    return this.Count === 0;
  }

  GetOrAdd(key: Value, value: Value): Value {
    return this.GetOrCreate(key, () => value);
  }

  GetOrCreate(key: Value, create: Factory): Value {
    if (!this.ContainsKey(key)) this.TryAdd(key, create(key));
    return this.get_Item(key);
  }

  AddOrUpdate(key: Value, value: Value, update: (key: Value, old: Value) => Value): Value {
    return this.CreateOrUpdate(key, () => value, update);
  }

  CreateOrUpdate(key: Value, create: Factory, update: (key: Value, old: Value) => Value): Value {
    const value = this.ContainsKey(key) ? update(key, this.get_Item(key)) : create(key);
    this.set_Item(key, value);
    return value;
  }

  TryUpdate(key: Value, value: Value, expected: Value): boolean {
    const matches = this.Contains(KeyValuePair.of(this.elementType, key, expected));
    if (matches) this.set_Item(key, value);
    return matches;
  }
}

const shared = { kind: 'class', interfaces: dictionaryInterfaces } as const;
const sortedDictionaryType = defineGenericType({
  ...shared,
  name: 'System.Collections.Generic.SortedDictionary`2',
  class: SortedDictionary,
  constructors: () => [{ key: 'init', parameters: [] }],
});
const sortedListType = defineGenericType({
  ...shared,
  name: 'System.Collections.Generic.SortedList`2',
  class: SortedList,
});
const concurrentDictionaryType = defineGenericType({
  ...shared,
  name: 'System.Collections.Concurrent.ConcurrentDictionary`2',
  class: ConcurrentDictionary,
});

type AnyDictionary = Pick<Dictionary, 'TryGetValue' | 'ContainsKey' | 'AddEntry'> | null;

defineType({
  name: 'System.Collections.Generic.CollectionExtensions',
  kind: 'class',
  statics: {
    GetValueOrDefault(
      _keyType: RuntimeType,
      valueType: RuntimeType,
      dictionary: AnyDictionary,
      key: Value,
      fallback = valueType.defaultValue(),
    ) {
      let found: Value;
      const result = new Reference(
        () => found,
        value => (found = value),
      );
      return checkNotNull(dictionary, 'dictionary').TryGetValue(key, result) ? found : fallback;
    },
    TryAdd(
      _keyType: RuntimeType,
      _valueType: RuntimeType,
      dictionary: AnyDictionary,
      key: Value,
      value: Value,
    ) {
      const isNew = !checkNotNull(dictionary, 'dictionary').ContainsKey(key);
      if (isNew) dictionary?.AddEntry(key, value);
      return isNew;
    },
    AsReadOnly: (type: RuntimeType, list: never) => new ReadOnlyCollection(type).init(list),
  },
});
