import { checkBuffer } from '../core/buffer-limit.ts';
import type { Equality } from '../core/checks.ts';
import { badArgument } from '../core/failures.ts';
import { defaultEquality, isObject, kindOf } from './equality.ts';

/** Stands in a native map for all the keys that are equal to `key`. */
interface Token {
  readonly key: unknown;
}

/** The hash table behind every operator that matches keys. It keeps no order. */
export class KeyMap<V> {
  readonly #comparer: Equality;
  readonly #values = new Map<unknown, V>();
  #buckets: Map<unknown, Token[]> | undefined;

  constructor(comparer: Equality) {
    this.#comparer = comparer;
  }

  get(key: unknown): V | undefined {
    return this.#values.get(this.#identify(key, false));
  }

  /** The value of `key`, made by `create` if the key is new. */
  obtain(key: unknown, create: (key: unknown) => V): V {
    const identity = this.#identify(key, true);
    let value = this.#values.get(identity);
    if (value === undefined) {
      checkBuffer(this.#values.size + 1);
      this.#values.set(identity, (value = create(key)));
    }
    return value;
  }

  /** For use as a set. Returns whether the key is new. */
  add(this: KeyMap<true>, key: unknown): boolean {
    const { size } = this.#values;
    if (this.#values.set(this.#identify(key, true), true).size === size) return false;
    checkBuffer(size + 1);
    return true;
  }

  delete(key: unknown): boolean {
    const identity = this.#identify(key, false);
    if (!this.#values.delete(identity)) return false;
    if (this.#isHashed(key)) {
      const hash = this.#hash(key);
      const rest = this.#buckets?.get(hash)?.filter(token => token !== identity);
      if (rest?.length) this.#buckets?.set(hash, rest);
      else this.#buckets?.delete(hash);
    }
    return true;
  }

  /** One value for all equal keys, which a native map can tell from that of any other key. */
  #identify(key: unknown, remember: boolean): unknown {
    if (!this.#isHashed(key)) return key ?? null;
    const comparer = this.#comparer ?? defaultEquality;
    const hash = this.#hash(key);
    const bucket = (this.#buckets ??= new Map<unknown, Token[]>()).get(hash);
    if (bucket) for (const token of bucket) if (comparer.equals(token.key, key)) return token;
    const token = { key };
    if (remember) {
      if (bucket) bucket.push(token);
      else this.#buckets.set(hash, [token]);
    }
    return token;
  }

  #isHashed(key: unknown): boolean {
    return this.#comparer !== undefined || (isObject(key) && kindOf(key) !== 'reference');
  }

  #hash(key: unknown): unknown {
    // As in .NET, a comparer is never asked for the hash of null.
    const hash: unknown = key == null ? 0 : (this.#comparer ?? defaultEquality).hashCode(key);
    if (isObject(hash)) throw badArgument(hash, 'comparer', 'a hashCode that is a number or text');
    return hash;
  }
}
