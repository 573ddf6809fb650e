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

/** A container shares its `budget` among its parts, which ends the descent into a cyclic value. */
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
