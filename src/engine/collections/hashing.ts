// Hash codes that agree with the default equality.
import { isObject } from '../core/checks.ts';
import { type Equatable, kindOf, type Properties } from './equality.ts';

export function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashString(text: string): number {
  let hash = 7;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

const floatBits = new DataView(new ArrayBuffer(8));

function hashNumber(value: number): number {
  if ((value | 0) === value || Number.isNaN(value)) return value | 0;
  floatBits.setFloat64(0, value);
  return mix(mix(1, floatBits.getInt32(4)), floatBits.getInt32(0));
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function hashIdentity(value: object): number {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value) as number;
}

/**
 * `budget` limits how many nested objects are visited, so that hashing a cyclic value ends. An object
 * divides its budget among its members.
 */
function hash(value: unknown, budget: number): number {
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'function') return hashIdentity(value);
  if (!isObject(value)) return hashString(String(value ?? null));
  if (budget < 1) return 0;
  let result = 1;
  switch (kindOf(value)) {
    case 'plain': {
      const names = Object.keys(value);
      for (const name of names) {
        const code = hash((value as Properties)[name], budget / (names.length + 1));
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
      return hashNumber((value as Date).getTime());
    case 'equatable':
      return hash((value as Equatable).hashCode(), 0);
    case 'reference':
      return hashIdentity(value);
  }
}

const initialBudget = 10_000;

/** The hash has 30 bits, so that JavaScript engines store it as a small integer. */
export function hashOf(value: unknown): number {
  return mix(0, hash(value, initialBudget)) >>> 2;
}
