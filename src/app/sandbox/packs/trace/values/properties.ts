// Reads values through their property descriptors, so that no getter, iterator or `get` trap runs.
// A proxy cannot be told from another object, so its other traps do run, and may throw.
import { arrayOf, sourceKey } from '../../../../../engine/host.ts';
import { Enumerable } from '../../../../../engine/index.ts';

/** What `readProperty` gives for a property that has a getter, or that a proxy will not describe. */
export const unreadable = Symbol('unreadable');

/** An own or inherited property. */
export function readProperty(value: object, key: PropertyKey): unknown {
  try {
    const property = Object.getOwnPropertyDescriptor(value, key);
    if (property) return 'value' in property ? property.value : unreadable;
    const prototype = Object.getPrototypeOf(value) as object | null;
    return prototype ? readProperty(prototype, key) : undefined;
  } catch {
    return unreadable;
  }
}

export function lengthOf(items: readonly unknown[]): number {
  const length = readProperty(items, 'length');
  return typeof length === 'number' ? length : 0;
}

export function firstOf(items: readonly unknown[], count: number): unknown[] {
  const length = Math.min(count, lengthOf(items));
  return Array.from({ length }, (_, index) => readProperty(items, index));
}

/** The array that holds a value's elements, if there is one. */
export function storedItems(value: unknown): readonly unknown[] | undefined {
  try {
    if (Array.isArray(value)) return value;
    return value instanceof Enumerable ? arrayOf(value[sourceKey]) : undefined;
  } catch {
    return undefined;
  }
}

/** Empty for a plain object. */
export function className(value: object): string {
  const constructor = readProperty(value, 'constructor');
  const name = typeof constructor === 'function' && readProperty(constructor, 'name');
  return typeof name === 'string' && name !== 'Object' ? name : '';
}
