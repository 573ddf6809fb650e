// Hash codes that agree with the default equality.
import { type Equatable, isObject, kindOf, type Properties } from './equality.ts';

function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashString(text: string): number {
  let hash = 7;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** Room to take a number apart into its bits. */
export const bits = new DataView(new ArrayBuffer(8));

function hashNumber(value: number): number {
  if ((value | 0) === value || Number.isNaN(value)) return value | 0;
  bits.setFloat64(0, value);
  return mix(mix(1, bits.getInt32(4)), bits.getInt32(0));
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function hashIdentity(value: object): number {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value) as number;
}

function hashPrimitive(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'function') return hashIdentity(value);
  return value == null ? 0 : hashString(String(value));
}

function hash(value: unknown, budget: number): number {
  return isObject(value) ? hashObject(value, budget) : hashPrimitive(value);
}

/** A container shares its `budget` among its parts, which ends the descent into a cyclic value. */
function hashObject(value: object, budget: number): number {
  if (budget < 1) return 0;
  let result = 1;
  switch (kindOf(value)) {
    case 'plain': {
      let share: number | undefined;
      for (const name in value) {
        const part = (value as Properties)[name];
        const code = isObject(part)
          ? hashObject(part, (share ??= budget / (Object.keys(value).length + 1)))
          : hashPrimitive(part);
        // A sum, because the order of the properties must not matter.
        result = (result + mix(hashString(name), code)) | 0;
      }
      return result;
    }
    case 'array': {
      const items = value as unknown[];
      for (const item of items) result = mix(result + 1, hash(item, budget / (items.length + 1)));
      return result;
    }
    case 'date':
      return hashNumber(+value);
    case 'equatable':
      return hash((value as Equatable).hashCode(), 0);
    case 'reference':
      return hashIdentity(value);
  }
}

/** Thirty bits, which every JavaScript engine stores without allocating. */
export function hashOf(value: unknown): number {
  return mix(0, hash(value, 10_000)) >>> 2;
}

/**
 * A weaker hash for plain objects, which reads only three characters of each string. That tells
 * most keys apart in half the time; a table that finds it failing changes to `hashOf`.
 */
export function quickHashOf(value: unknown): number {
  if (!isObject(value) || kindOf(value) !== 'plain') return hashOf(value);
  let result = 0;
  for (const name in value) {
    const part = (value as Properties)[name];
    const code =
      typeof part === 'string'
        ? sample(part)
        : typeof part === 'number'
          ? hashNumber(part)
          : hashOf(part);
    result = (result + mix(name.charCodeAt(0) << 24, code)) | 0;
  }
  return result >>> 2;
}

function sample(text: string): number {
  const { length } = text;
  const middle = text.charCodeAt(length >> 1);
  return length ^ (text.charCodeAt(0) << 6) ^ (middle << 13) ^ (text.charCodeAt(length - 1) << 20);
}
