import { type Cursor, endOfSequence } from '../../../../../../engine/host.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { Collection } from './collection.ts';
import { HashTable, type KeyTable } from './key-tables.ts';

/** What dictionaries and sets share. */
export abstract class KeyedCollection extends Collection {
  table: KeyTable;

  constructor(elementType: RuntimeType, keyType: RuntimeType) {
    super(elementType);
    this.table = new HashTable(keyType);
  }

  get Count(): number {
    return this.table.size;
  }

  get Comparer(): Value {
    return this.table.comparer;
  }

  protected abstract elementAt(slot: number): Value;

  protected openReader(): Cursor['next'] {
    const { keys } = this.table;
    let slot = 0;
    return () => {
      while (slot < keys.length && keys[slot] === undefined) slot++;
      return slot < keys.length ? this.elementAt(slot++) : endOfSequence;
    };
  }

  protected addEntry(key: Value, value: Value): void {
    this.table.add(key, value);
    this.version++;
  }

  /** .NET lets a hashed collection lose entries while it is read, but not a sorted one. */
  protected noteChange(): void {
    if (!(this.table instanceof HashTable)) this.version++;
  }

  protected removeSlot(slot: number): boolean {
    if (slot < 0) return false;
    this.table.removeAt(slot);
    this.noteChange();
    return true;
  }

  Clear(): void {
    this.table.clear();
    this.noteChange();
  }
}
