import { checkEquality, definesEquality, isObject } from '../core/checks.ts';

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
  // A tag rules out built-ins such as iterators, whose constructor is also `Object`.
  if (value.constructor === Object && !(Symbol.toStringTag in value)) return 'plain';
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return 'plain';
  return value instanceof Date ? 'date' : 'reference';
}

/** Whether a key is an object that is compared by value, which a native `Map` or `Set` cannot do. */
export function isComposite(key: unknown): key is object {
  return isObject(key) && kindOf(key) !== 'reference';
}

/** The user's comparer, or the default equality if there is none. */
export function equalityOf(comparer: unknown): { equals(a: unknown, b: unknown): boolean } {
  return checkEquality(comparer) ?? { equals };
}

/** Pairs of objects whose members are still to be compared. */
type Pending = [left: object, right: object][];

/** Tracking visited pairs is costly, so it starts only when a value is large enough to be cyclic. */
const pairsBeforeCycleCheck = 32;

/** The default equality. It uses a queue, not recursion, so that deep nesting cannot overflow. */
export function equals(a: unknown, b: unknown): boolean {
  const pending: Pending = [];
  if (!compareOrQueue(a, b, pending)) return false;
  let visited: Map<object, Set<object>> | undefined;
  for (let index = 0; index < pending.length; index++) {
    const [left, right] = pending[index];
    if (index > pairsBeforeCycleCheck) {
      visited ??= new Map();
      const partners = visited.get(left) ?? new Set();
      if (partners.has(right)) continue;
      visited.set(left, partners.add(right));
    }
    if (!compareMembers(left, right, pending)) return false;
  }
  return true;
}

/** Returns false if the values differ. Two objects are queued, and count as equal for now. */
function compareOrQueue(a: unknown, b: unknown, pending: Pending): boolean {
  if (a === b) return true;
  if (a == null) return b == null;
  if (!isObject(a) || !isObject(b)) return Object.is(a, b);
  pending.push([a, b]);
  return true;
}

function compareMembers(a: object, b: object, pending: Pending): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case 'plain':
      return compareProperties(a as Properties, b as Properties, pending);
    case 'array':
      return compareElements(a as unknown[], b as unknown[], pending);
    case 'date':
      return Object.is((a as Date).getTime(), (b as Date).getTime());
    case 'equatable':
      return (a as Equatable).equals(b);
    case 'reference':
      return false;
  }
}

function compareProperties(a: Properties, b: Properties, pending: Pending): boolean {
  const names = Object.keys(a);
  if (names.length !== Object.keys(b).length) return false;
  return names.every(name => Object.hasOwn(b, name) && compareOrQueue(a[name], b[name], pending));
}

function compareElements(a: unknown[], b: unknown[], pending: Pending): boolean {
  if (a.length !== b.length) return false;
  // Not `every`, which skips the holes of a sparse array.
  for (let index = 0; index < a.length; index++) {
    if (!compareOrQueue(a[index], b[index], pending)) return false;
  }
  return true;
}
