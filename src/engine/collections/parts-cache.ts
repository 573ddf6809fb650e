import { isComposite, type Properties } from './equality.ts';
import { mix } from './hashing.ts';

type IdOfPlainKey = (key: Properties, adds?: boolean) => number;

/** A key's id, and then the name and the value of each property. */
type Parts = readonly unknown[];

const SLOTS_PER_KEY = 16;

/**
 * Remembers the ids of plain keys that `idOf` has found among `keys`. Such a key mostly comes back
 * with the very same parts in the same order, which is several times quicker to see than equality.
 * A key that comes back otherwise, or whose slot another has taken, is left to `idOf`.
 */
export function withPartsCache(idOf: IdOfPlainKey, keys: readonly unknown[]): IdOfPlainKey {
  let slots = new Array<Parts | undefined>(SLOTS_PER_KEY);
  return (key, adds) => {
    const slot = roughHashOf(key) & (slots.length - 1);
    const parts = slots[slot];
    if (parts && hasParts(key, parts)) return parts[0] as number;
    const count = keys.length;
    const id = idOf(key, adds);
    if (id === count) return id;
    if (slots.length < count * SLOTS_PER_KEY && slots.length < 2 ** 18) {
      slots = new Array<Parts | undefined>(slots.length * 4);
    } else slots[slot] ??= partsOf(id, key);
    return id;
  };
}

/** A part that is equal by value may be changed later, so it is kept as NaN, which nothing matches. */
function partsOf(id: number, key: Properties): Parts {
  const parts: unknown[] = [id];
  for (const [name, part] of Object.entries(key)) parts.push(name, isComposite(part) ? NaN : part);
  return parts;
}

function hasParts(key: Properties, parts: Parts): boolean {
  let index = 1;
  for (const name in key) {
    if (name !== parts[index++] || key[name] !== parts[index++]) return false;
    if (!Object.prototype.hasOwnProperty.call(key, name)) return false;
  }
  return index === parts.length;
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
