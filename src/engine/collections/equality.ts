import { definesEquality, isObject } from '../core/checks.ts';

export type Properties = Record<string, unknown>;

export interface Equatable {
  equals(other: unknown): boolean;
  hashCode(): number | string;
}

/** How an object is compared. */
type Kind = 'plain' | 'array' | 'date' | 'equatable' | 'reference';

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'array';
  if (definesEquality(value)) return 'equatable';
  // Asking for the prototype is slow. Built-ins that have no class, such as iterators, have a tag.
  if (value.constructor === Object && !(Symbol.toStringTag in value)) return 'plain';
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return 'plain';
  return value instanceof Date ? 'date' : 'reference';
}

/** Whether a key can equal another that is not the same, which a native map would miss. */
export function isComposite(key: unknown): key is object {
  return isObject(key) && kindOf(key) !== 'reference';
}

/** Pairs still to compare wait in a list, so that no depth of nesting overflows the stack. */
export function equals(a: unknown, b: unknown): boolean {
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
    case 'array':
      return (
        (a as unknown[]).length === (b as unknown[]).length &&
        (a as unknown[]).findIndex((item, at) => !mayEqual(item, (b as unknown[])[at], pending)) < 0
      );
    case 'date':
      return Object.is(+a, +b);
    case 'equatable':
      return (a as Equatable).equals(b);
    case 'reference':
      return false;
  }
}
