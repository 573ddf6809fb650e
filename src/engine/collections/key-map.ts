import type { Equality } from '../core/checks.ts';
import { isComposite } from './equality.ts';
import { HashTable } from './hash-table.ts';

/** Ages, years, codes and most ids: an array finds these faster than any hashing. */
function isSmallInteger(key: unknown): key is number {
  return typeof key === 'number' && (key & 0xffff) === key;
}

export function needsHashing(key: unknown, comparer: Equality): boolean {
  return comparer !== undefined || isComposite(key);
}

/** Finds values by key, with LINQ's equality. It keeps no order, and no value may be undefined. */
export class KeyMap<V> {
  readonly #comparer: Equality;
  readonly #byInteger: (V | undefined)[] = [];
  readonly #byPrimitive = new Map<unknown, V>();
  #byHash: HashTable<V> | undefined;

  constructor(comparer: Equality) {
    this.#comparer = comparer;
  }

  get(key: unknown): V | undefined {
    if (needsHashing(key, this.#comparer)) return this.#byHash?.get(key);
    return isSmallInteger(key) ? this.#byInteger[key | 0] : this.#byPrimitive.get(key ?? null);
  }

  /** The value of `key`, made by `create` if the key is new. */
  obtain(key: unknown, create: (key: unknown) => V): V {
    if (needsHashing(key, this.#comparer)) {
      return (this.#byHash ??= new HashTable(this.#comparer)).get(key, create) as V;
    }
    if (isSmallInteger(key)) return (this.#byInteger[key | 0] ??= create(key));
    let value = this.#byPrimitive.get(key ?? null);
    if (value === undefined) this.#byPrimitive.set(key ?? null, (value = create(key)));
    return value;
  }

  delete(key: unknown): void {
    if (needsHashing(key, this.#comparer)) this.#byHash?.delete(key);
    else if (isSmallInteger(key)) this.#byInteger[key | 0] = undefined;
    else this.#byPrimitive.delete(key ?? null);
  }
}
