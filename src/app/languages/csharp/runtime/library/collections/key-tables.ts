// Where dictionaries and sets keep their entries. An entry's slot decides when it is enumerated.
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import {
  comparisonOf,
  defaultComparer,
  defaultEqualityComparer,
  type IComparer,
  type IEqualityComparer,
} from './comparers.ts';
import { binarySearch } from './introsort.ts';

export interface KeyTable {
  readonly comparer: IEqualityComparer | IComparer;
  /** A free slot holds undefined. */
  readonly keys: Value[];
  readonly values: Value[];
  readonly size: number;
  /** Negative if the key is absent. */
  slotOf(key: Value): number;
  /** The key must be absent. */
  add(key: Value, value: Value): void;
  removeAt(slot: number): void;
  clear(): void;
  /** A table with the same comparer and no entries. */
  createEmpty(): KeyTable;
}

/** Like .NET's, it fills the slot that was freed last before it takes a new one. */
export class HashTable implements KeyTable {
  readonly comparer: IEqualityComparer;
  readonly keys: Value[] = [];
  readonly values: Value[] = [];
  readonly #type: RuntimeType;
  readonly #freeSlots: number[] = [];
  /** For keys that a `Map` compares as .NET does. */
  readonly #slotsByKey: Map<Value, number> | undefined;
  readonly #slotsByHash = new Map<number, number[]>();

  constructor(type: RuntimeType, comparer: IEqualityComparer | null = null) {
    this.#type = type;
    this.comparer = comparer ?? defaultEqualityComparer(type);
    if (type.equalsNatively && this.comparer === defaultEqualityComparer(type))
      this.#slotsByKey = new Map();
  }

  get size(): number {
    return this.keys.length - this.#freeSlots.length;
  }

  #hashOf(key: Value): number {
    return key === null ? 0 : this.comparer.HashOf(key);
  }

  slotOf(key: Value): number {
    if (this.#slotsByKey) return this.#slotsByKey.get(key) ?? -1;
    return (
      this.#slotsByHash
        .get(this.#hashOf(key))
        ?.findLast(slot => this.comparer.AreEqual(this.keys[slot], key)) ?? -1
    );
  }

  add(key: Value, value: Value): void {
    const slot = this.#freeSlots.pop() ?? this.keys.length;
    this.keys[slot] = key;
    this.values[slot] = value;
    if (this.#slotsByKey) return void this.#slotsByKey.set(key, slot);
    const hash = this.#hashOf(key);
    const slots = this.#slotsByHash.get(hash);
    if (slots) slots.push(slot);
    else this.#slotsByHash.set(hash, [slot]);
  }

  removeAt(slot: number): void {
    const key = this.keys[slot];
    if (this.#slotsByKey) this.#slotsByKey.delete(key);
    else {
      const hash = this.#hashOf(key);
      this.#slotsByHash.set(
        hash,
        this.#slotsByHash.get(hash)?.filter(other => other !== slot) ?? [],
      );
    }
    this.keys[slot] = this.values[slot] = undefined;
    this.#freeSlots.push(slot);
  }

  clear(): void {
    this.keys.length = this.values.length = this.#freeSlots.length = 0;
    this.#slotsByKey?.clear();
    this.#slotsByHash.clear();
  }

  createEmpty(): KeyTable {
    return new HashTable(this.#type, this.comparer);
  }
}

export class SortedTable implements KeyTable {
  readonly comparer: IComparer;
  readonly keys: Value[] = [];
  readonly values: Value[] = [];
  readonly #type: RuntimeType;

  constructor(type: RuntimeType, comparer: IComparer | null = null) {
    this.#type = type;
    this.comparer = comparer ?? defaultComparer(type);
  }

  get size(): number {
    return this.keys.length;
  }

  slotOf(key: Value): number {
    return binarySearch(this.keys, key, comparisonOf(this.#type, this.comparer));
  }

  add(key: Value, value: Value): void {
    const slot = ~this.slotOf(key);
    this.keys.splice(slot, 0, key);
    this.values.splice(slot, 0, value);
  }

  removeAt(slot: number): void {
    this.keys.splice(slot, 1);
    this.values.splice(slot, 1);
  }

  clear(): void {
    this.keys.length = this.values.length = 0;
  }

  createEmpty(): KeyTable {
    return new SortedTable(this.#type, this.comparer);
  }
}
