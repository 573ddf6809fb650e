import { isComposite, type Properties } from './equality.ts';
import { mix } from './hashing.ts';

type IdOfPlainKey = (key: Properties, adds?: boolean) => number;

const slotsPerKey = 8;
const mostSlots = 2 ** 18;
const slotsToTry = 3;

/**
 * Remembers the ids of plain keys that `idOf` has found among `keys`. Such a key mostly comes back
 * with the very same parts in the same order, which is several times quicker to see than equality.
 * A key that comes back otherwise, or whose slots others have taken, is left to `idOf`.
 */
export function withPartsCache(idOf: IdOfPlainKey, keys: readonly unknown[]): IdOfPlainKey {
  /** For one key after another: the name and the value of each property, and then the id. */
  let records: unknown[] = [];
  /** Where in `records` a key starts. */
  let slots = new Array<number | undefined>(slotsPerKey);

  function remember(key: Properties, id: number, slot: number): void {
    if (slots.length < keys.length * slotsPerKey && slots.length < mostSlots) {
      slots = new Array<number | undefined>(slots.length * slotsPerKey);
      records = [];
    } else if (slots[slot] === undefined) {
      slots[slot] = records.length;
      // A part that is equal by value may be changed later, so it is kept as NaN, which nothing matches.
      for (const [name, part] of Object.entries(key)) {
        records.push(name, isComposite(part) ? NaN : part);
      }
      records.push(id);
    }
  }

  return (key, adds) => {
    let slot = roughHashOf(key);
    for (let tries = 0; tries < slotsToTry; tries++) {
      slot = (slot + 1) & (slots.length - 1);
      const start = slots[slot];
      if (start === undefined) break;
      const id = afterParts(key, records, start);
      if (typeof id === 'number') return id;
    }
    const count = keys.length;
    const id = idOf(key, adds);
    if (id < count) remember(key, id, slot);
    return id;
  };
}

/** What follows the key's parts, if the records have them at `index`: an id, unless parts remain. */
function afterParts(key: Properties, records: unknown[], index: number): unknown {
  for (const name in key) {
    if (name !== records[index++] || key[name] !== records[index++]) return;
    if (!Object.prototype.hasOwnProperty.call(key, name)) return;
  }
  return records[index];
}

function roughHashOf(key: Properties): number {
  let hash = 0;
  for (const name in key) {
    const part = key[name];
    const code = typeof part === 'string' ? sample(part) : typeof part === 'number' ? part : +!part;
    hash = mix(hash + 1, code);
  }
  return hash;
}

/** The length and three characters tell most strings apart, without a loop. */
function sample(text: string): number {
  const { length } = text;
  const middle = text.charCodeAt(length >> 1);
  return length ^ (text.charCodeAt(0) << 6) ^ (middle << 13) ^ (text.charCodeAt(length - 1) << 20);
}
