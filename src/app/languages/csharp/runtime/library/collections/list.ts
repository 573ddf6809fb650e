import { ArraySource, type Cursor, type Source, sourceKey } from '../../../../../../engine/host.ts';
import { arrayOf, type DotNetArray } from '../../core/arrays.ts';
import { argumentOutOfRange, checkNotNull } from '../../core/failures.ts';
import { iList, iObjectList, iReadOnlyList } from '../../core/interfaces.ts';
import { addMembers } from '../../core/objects.ts';
import { defineGenericType, type RuntimeType } from '../../core/runtime-type.ts';
import { iterate, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkListIndex, checkNonNegative, checkPosition, checkSegment } from './checks.ts';
import { Collection, elementsOf, readerOf } from './collection.ts';
import { type Comparison, comparisonOf, type IComparer } from './comparers.ts';
import { binarySearch, introsort } from './introsort.ts';
import { ReadOnlyCollection } from './list-wrappers.ts';
import { ObjectListMembers } from './object-list.ts';
import * as search from './searching.ts';

type Predicate = search.Predicate | null;

export class List extends Collection {
  /** Always the same array, because a deferred query holds on to it. */
  readonly items: Value[];
  #capacity: number;

  constructor(elementType: RuntimeType, items: Value[] = []) {
    super(elementType);
    this.items = items;
    this.#capacity = items.length;
  }

  override get runtimeType(): RuntimeType {
    return listType.of(this.elementType);
  }

  override init(source?: number | Sequence | null): this {
    if (typeof source === 'number') {
      checkNonNegative(source, 'capacity');
      this.#capacity = source;
    } else if (source !== undefined) {
      this.AddRange(source);
      if (source instanceof Collection || Array.isArray(source)) this.#capacity = this.Count;
    }
    return this;
  }

  get Count(): number {
    return this.items.length;
  }

  get Capacity(): number {
    return this.#capacity;
  }

  set Capacity(value: number) {
    if (value < this.Count)
      throw argumentOutOfRange('value', 'capacity was less than the current size.');
    this.#capacity = value;
  }

  EnsureCapacity(capacity: number): number {
    if (capacity > this.#capacity) this.#capacity = Math.max(capacity, this.#capacity * 2 || 4);
    return this.#capacity;
  }

  override TrimExcess(): void {
    if (this.Count < Math.trunc(this.#capacity * 0.9)) this.#capacity = this.Count;
  }

  protected openReader(): Cursor['next'] {
    return readerOf(this.items);
  }

  override get [sourceKey](): Source {
    return new ArraySource(this.items, undefined, undefined, this);
  }

  get_Item(index: number): Value {
    return this.items[checkListIndex(index, this.items.length)];
  }

  set_Item(index: number, value: Value): void {
    this.items[checkListIndex(index, this.items.length)] = value;
    this.version++;
  }

  Add(item: Value): void {
    this.EnsureCapacity(this.items.push(item));
    this.version++;
  }

  AddRange(collection: Sequence | null): void {
    // One by one: a lazy query over this very list must fail, as it does in .NET.
    if (collection instanceof Collection || Array.isArray(collection))
      this.InsertRange(this.Count, collection);
    else for (const item of iterate(checkNotNull(collection, 'collection'))) this.Add(item);
  }

  Insert(index: number, item: Value): void {
    if (index < 0 || index > this.Count)
      throw argumentOutOfRange('index', 'Index must be within the bounds of the List.');
    this.items.splice(index, 0, item);
    this.EnsureCapacity(this.Count);
    this.version++;
  }

  InsertRange(index: number, collection: Sequence | null): void {
    const added = elementsOf(collection);
    checkPosition(index, this.Count);
    for (const item of added.concat(this.items.splice(index))) this.items.push(item);
    this.EnsureCapacity(this.Count);
    if (added.length > 0) this.version++;
  }

  Remove(item: Value): boolean {
    const index = this.IndexOf(item);
    if (index >= 0) this.RemoveAt(index);
    return index >= 0;
  }

  RemoveAt(index: number): void {
    this.RemoveRange(checkListIndex(index, this.Count), 1);
  }

  RemoveRange(index: number, count: number): void {
    checkSegment(index, count, this.Count);
    this.items.splice(index, count);
    if (count > 0) this.version++;
  }

  RemoveAll(match: Predicate): number {
    const test = checkNotNull(match, 'match');
    const kept = this.items.filter(item => !test(item));
    const removed = this.Count - kept.length;
    kept.forEach((item, index) => (this.items[index] = item));
    this.RemoveRange(kept.length, removed);
    return removed;
  }

  Clear(): void {
    this.items.length = 0;
    this.version++;
  }

  override Contains(item: Value): boolean {
    return this.IndexOf(item) >= 0;
  }

  override ToArray(): DotNetArray {
    return arrayOf(this.elementType, this.items.slice());
  }

  IndexOf(item: Value, index?: number, count?: number): number {
    if (index !== undefined) checkPosition(index, this.Count);
    return search.indexOf(this.elementType, this.items, item, index, count);
  }

  LastIndexOf(item: Value): number {
    return search.lastIndexOf(this.elementType, this.items, item);
  }

  Exists(match: Predicate): boolean {
    return this.FindIndex(match) >= 0;
  }

  Find(match: Predicate): Value {
    return search.elementOrDefault(this.elementType, this.items, this.FindIndex(match));
  }

  FindLast(match: Predicate): Value {
    return search.elementOrDefault(this.elementType, this.items, this.FindLastIndex(match));
  }

  FindAll(match: Predicate): List {
    return listOf(this.elementType, search.findAll(this.items, match));
  }

  FindIndex(match: Predicate): number {
    return search.findIndex(this.items, match);
  }

  FindIndexFrom(startIndex: number, match: Predicate): number {
    return search.findIndex(this.items, match, startIndex);
  }

  FindLastIndex(match: Predicate): number {
    return search.findLastIndex(this.items, match);
  }

  TrueForAll(match: Predicate): boolean {
    return search.trueForAll(this.items, match);
  }

  ForEach(action: ((item: Value) => void) | null): void {
    const act = checkNotNull(action, 'action');
    for (const item of this) act(item);
  }

  ConvertAll(output: RuntimeType, converter: ((item: Value) => Value) | null): List {
    const convert = checkNotNull(converter, 'converter');
    return listOf(
      output,
      this.items.map(item => convert(item)),
    );
  }

  GetRange(index: number, count: number): List {
    checkSegment(index, count, this.Count);
    return listOf(this.elementType, this.items.slice(index, index + count));
  }

  Reverse(index = 0, count = this.Count): void {
    checkSegment(index, count, this.Count);
    search.reverse(this.items, index, count);
    this.version++;
  }

  Sort(order?: IComparer | Comparison | null): void {
    this.SortRange(0, this.Count, order);
  }

  SortRange(index: number, count: number, order?: IComparer | Comparison | null): void {
    checkSegment(index, count, this.Count);
    introsort(this.items, index, count, comparisonOf(this.elementType, order));
    this.version++;
  }

  BinarySearch(item: Value, comparer?: IComparer | null): number {
    return binarySearch(this.items, item, comparisonOf(this.elementType, comparer));
  }

  AsReadOnly(): ReadOnlyCollection {
    return new ReadOnlyCollection(this.elementType).init(this);
  }
}

addMembers(List.prototype, ObjectListMembers);

/** The list takes `items` over. They are not copied. */
export const listOf = (elementType: RuntimeType, items: Value[]): List =>
  new List(elementType, items);

export const listType = defineGenericType({
  name: 'System.Collections.Generic.List`1',
  kind: 'class',
  class: List,
  interfaces: type => [iList.of(type), iReadOnlyList.of(type), iObjectList],
  constructors: () => [{ key: 'init', parameters: [] }],
});
