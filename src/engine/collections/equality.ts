import type { EqualityComparer } from '../types.ts';

type Properties = Record<string, unknown>;

interface Equatable {
  equals(other: unknown): boolean;
  hashCode(): number | string;
}

/** How an object is compared. */
export type Kind = 'plain' | 'array' | 'date' | 'equatable' | 'reference';

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'array';
  const { equals, hashCode } = value as Partial<Equatable>;
  if (typeof equals === 'function' && typeof hashCode === 'function') return 'equatable';
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return 'plain';
  return value instanceof Date ? 'date' : 'reference';
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Pairs still to compare wait in a list, so that no depth of nesting overflows the stack. */
function equals(a: unknown, b: unknown): boolean {
  const pending: object[] = [];
  let seen: Map<object, Set<object>> | undefined;
  if (!mayEqual(a, b, pending)) return false;
  for (let next = 0; next < pending.length; next += 2) {
    const left = pending[next];
    const right = pending[next + 1];
    // Only a large value can be a cyclic one. A pair met again has nothing new to tell.
    if (next > 64) {
      const partners = (seen ??= new Map()).get(left) ?? new Set();
      if (partners.has(right)) continue;
      seen.set(left, partners.add(right));
    }
    if (!partsMayEqual(left, right, pending)) return false;
  }
  return true;
}

function mayEqual(a: unknown, b: unknown, pending: object[]): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return a == null ? b == null : Object.is(a, b);
  pending.push(a, b);
  return true;
}

function partsMayEqual(a: object, b: object, pending: object[]): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case 'plain': {
      const names = Object.keys(a);
      return (
        names.length === Object.keys(b).length &&
        names.every(
          name =>
            Object.hasOwn(b, name) &&
            mayEqual((a as Properties)[name], (b as Properties)[name], pending),
        )
      );
    }
    case 'array': {
      const [left, right] = [a, b] as unknown[][];
      return (
        left.length === right.length &&
        left.findIndex((item, index) => !mayEqual(item, right[index], pending)) < 0
      );
    }
    case 'date':
      return Object.is(+a, +b);
    case 'equatable':
      return (a as Equatable).equals(b);
    case 'reference':
      return false;
  }
}

function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashString(text: string): number {
  let hash = 7;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

const float = new Float64Array(1);
const floatHalves = new Int32Array(float.buffer);

function hashNumber(value: number): number {
  if ((value | 0) === value || Number.isNaN(value)) return value | 0;
  float[0] = value;
  return mix(mix(1, floatHalves[0]), floatHalves[1]);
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
  if (!isObject(value)) return value == null ? 0 : hashString(String(value));
  if (budget < 1) return 0;
  let result = 1;
  switch (kindOf(value)) {
    case 'plain': {
      const names = Object.keys(value);
      for (const name of names) {
        const part = hash((value as Properties)[name], budget / (names.length + 1));
        // A sum, because the order of the properties must not matter.
        result = (result + mix(mix(hashString(name), part), 0)) | 0;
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

export const defaultEquality: EqualityComparer<unknown> = {
  equals,
  // Thirty bits are a small integer in every JavaScript engine, which a Map looks up fastest.
  hashCode: value => hash(value, 10_000) >> 2,
};
