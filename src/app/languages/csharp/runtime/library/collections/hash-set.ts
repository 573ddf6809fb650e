import { checkNotNull } from '../../core/failures.ts';
import { iCollection, iReadOnlyCollection } from '../../core/interfaces.ts';
import type { Reference } from '../../core/reference.ts';
import { defineGenericType, type RuntimeType } from '../../core/runtime-type.ts';
import { iteratorMethod, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkNonNegative } from './checks.ts';
import { elementsOf } from './collection.ts';
import type { IComparer, IEqualityComparer } from './comparers.ts';
import { HashTable, type KeyTable, SortedTable } from './key-tables.ts';
import { KeyedCollection } from './keyed-collection.ts';
import { elementOrDefault, type Predicate } from './searching.ts';

type Other = Sequence | null;

export class HashSet extends KeyedCollection {
  constructor(elementType: RuntimeType) {
    super(elementType, elementType);
  }

  override get runtimeType(): RuntimeType {
    return hashSetType.of(this.elementType);
  }

  protected createTable(comparer: Value): KeyTable {
    return new HashTable(this.elementType, comparer as IEqualityComparer | null);
  }

  protected elementAt(slot: number): Value {
    return this.table.keys[slot];
  }

  override init(comparer: Value = null): this {
    this.table = this.createTable(comparer);
    return this;
  }

  initWithCapacity(capacity: number, comparer?: Value): this {
    checkNonNegative(capacity, 'capacity');
    return this.init(comparer);
  }

  initFrom(collection: Other, comparer?: Value): this {
    this.init(comparer).UnionWith(checkNotNull(collection, 'collection'));
    return this;
  }

  Add(item: Value): boolean {
    const isNew = !this.Contains(item);
    if (isNew) this.addEntry(item, null);
    return isNew;
  }

  override Contains(item: Value): boolean {
    return this.table.slotOf(item) >= 0;
  }

  TryGetValue(item: Value, actual: Reference): boolean {
    const slot = this.table.slotOf(item);
    actual.value = elementOrDefault(this.elementType, this.table.keys, slot);
    return slot >= 0;
  }

  Remove(item: Value): boolean {
    return this.removeSlot(this.table.slotOf(item));
  }

  RemoveWhere(match: Predicate | null): number {
    const test = checkNotNull(match, 'match');
    return [...this].filter(item => test(item) && this.Remove(item)).length;
  }

  /** The distinct elements of `other`, by this set's comparer. */
  #tableOf(other: Other): KeyTable {
    const table = this.table.createEmpty();
    for (const item of elementsOf(other, 'other'))
      if (table.slotOf(item) < 0) table.add(item, null);
    return table;
  }

  #count(other: Other): { shared: number; theirs: number } {
    const { keys } = this.#tableOf(other);
    return { shared: keys.filter(item => this.Contains(item)).length, theirs: keys.length };
  }

  UnionWith(other: Other): void {
    for (const item of elementsOf(other, 'other')) this.Add(item);
  }

  ExceptWith(other: Other): void {
    for (const item of elementsOf(other, 'other')) this.Remove(item);
  }

  IntersectWith(other: Other): void {
    const table = this.#tableOf(other);
    this.RemoveWhere(item => table.slotOf(item) < 0);
  }

  SymmetricExceptWith(other: Other): void {
    const table = this.#tableOf(other);
    // The order of adding and removing decides which slots are reused.
    if (other instanceof HashSet)
      return table.keys.forEach(item => this.Remove(item) || this.Add(item));
    const shared = [...this].filter(item => table.slotOf(item) >= 0);
    this.UnionWith(table.keys);
    this.ExceptWith(shared);
  }

  Overlaps(other: Other): boolean {
    return this.#count(other).shared > 0;
  }

  IsSubsetOf(other: Other): boolean {
    return this.#count(other).shared === this.Count;
  }

  IsSupersetOf(other: Other): boolean {
    const { shared, theirs } = this.#count(other);
    return shared === theirs;
  }

  IsProperSubsetOf(other: Other): boolean {
    const { shared, theirs } = this.#count(other);
    return shared === this.Count && theirs > shared;
  }

  IsProperSupersetOf(other: Other): boolean {
    const { shared, theirs } = this.#count(other);
    return shared === theirs && this.Count > shared;
  }

  SetEquals(other: Other): boolean {
    const { shared, theirs } = this.#count(other);
    return shared === theirs && shared === this.Count;
  }
}

class SortedSet extends HashSet {
  override get runtimeType(): RuntimeType {
    return sortedSetType.of(this.elementType);
  }

  protected override createTable(comparer: Value): KeyTable {
    return new SortedTable(this.elementType, comparer as IComparer | null);
  }

  get Min(): Value {
    return elementOrDefault(this.elementType, this.table.keys, Math.min(0, this.Count - 1));
  }

  get Max(): Value {
    return elementOrDefault(this.elementType, this.table.keys, this.Count - 1);
  }

  Reverse(): Sequence {
    return iteratorMethod(this.elementType, () => this.table.keys.toReversed().values());
  }
}

const iSet = defineGenericType({
  name: 'System.Collections.Generic.ISet`1',
  kind: 'interface',
  interfaces: type => [iCollection.of(type)],
});
const iReadOnlySet = defineGenericType({
  name: 'System.Collections.Generic.IReadOnlySet`1',
  kind: 'interface',
  interfaces: type => [iReadOnlyCollection.of(type)],
});
const interfaces = (type: RuntimeType): RuntimeType[] => [iSet.of(type), iReadOnlySet.of(type)];

export const hashSetType = defineGenericType({
  name: 'System.Collections.Generic.HashSet`1',
  kind: 'class',
  class: HashSet,
  interfaces,
  constructors: () => [{ key: 'init', parameters: [] }],
});
const sortedSetType = defineGenericType({
  name: 'System.Collections.Generic.SortedSet`1',
  kind: 'class',
  class: SortedSet,
  interfaces,
  constructors: () => [{ key: 'init', parameters: [] }],
});
