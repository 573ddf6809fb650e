// Caches the ids of keys such as `{ city, level }`. A key that repeats usually has identical values
// in the same order, which is much cheaper to check than hashing it and comparing it in depth.
// Without it, `groupBy` with such keys takes 2.5× as long.
import { isComposite, type Properties } from '../collections/equality.ts';
import { mix } from '../collections/hashing.ts';
import type { KeySearch } from '../collections/key-search.ts';

interface Entry {
  readonly names: readonly string[];
  readonly values: readonly unknown[];
  readonly id: number;
}

/** A sparse table has few collisions. Its length is always a power of two. */
const slotsPerKey = 8;
const maxSlots = 2 ** 18;
const maxProbes = 3;

/** Answers from the cache where it can, and asks `search` otherwise. `keys` are the known keys. */
export function withObjectKeyCache(
  search: KeySearch<Properties>,
  keys: readonly unknown[],
): KeySearch<Properties> {
  let slots = new Array<Entry | undefined>(slotsPerKey);

  function store(key: Properties, id: number, slot: number): void {
    const isCrowded = slots.length < Math.min(keys.length * slotsPerKey, maxSlots);
    if (isCrowded) {
      // The larger table starts empty, and refills as keys repeat.
      slots = new Array<Entry | undefined>(slots.length * slotsPerKey);
    } else if (slots[slot] === undefined) {
      const values = Object.values(key);
      // A nested object could be changed later, and would still look identical.
      if (!values.some(isComposite)) slots[slot] = { names: Object.keys(key), values, id };
    }
  }

  return (key, adds) => {
    let slot = quickHashOf(key);
    for (let probes = 0; probes < maxProbes; probes++) {
      slot = (slot + 1) & (slots.length - 1);
      const entry = slots[slot];
      if (entry === undefined) break;
      if (matches(entry, key)) return entry.id;
    }
    const knownCount = keys.length;
    const id = search(key, adds);
    // A key is cached when it first repeats, so that unique keys take no room.
    if (id !== undefined && id < knownCount) store(key, id, slot);
    return id;
  };
}

function matches({ names, values }: Entry, key: Properties): boolean {
  let index = 0;
  for (const name in key) {
    if (name !== names[index] || key[name] !== values[index]) return false;
    // Unlike `Object.hasOwn`, this call costs nothing inside `for…in`: V8 optimises it away.
    if (!Object.prototype.hasOwnProperty.call(key, name)) return false;
    index++;
  }
  return index === names.length;
}

function quickHashOf(key: Properties): number {
  let hash = 0;
  for (const name in key) hash = mix(hash + 1, quickHashOfValue(key[name]));
  return hash;
}

function quickHashOfValue(value: unknown): number {
  if (typeof value === 'number') return value | 0;
  if (typeof value !== 'string') return value ? 1 : 0;
  // The length and three characters tell most strings apart.
  const { length } = value;
  const first = value.charCodeAt(0);
  const middle = value.charCodeAt(length >> 1);
  const last = value.charCodeAt(length - 1);
  return length ^ (first << 6) ^ (middle << 13) ^ (last << 20);
}
