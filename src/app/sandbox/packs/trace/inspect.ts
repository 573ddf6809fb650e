// Looking at a value without running any of the user's code: no getter, proxy trap or iterator.
import { arrayOf, sourceKey } from '../../../../engine/host.ts';
import { Enumerable } from '../../../../engine/index.ts';

/** Stands for the value of a property that only a getter knows. */
export const behindGetter = Symbol('(getter)');

const targets = new WeakMap<object, object>();

/** Nothing tells a proxy from its target afterwards, so each is noted as it is made. */
export function watchProxies(): void {
  const Native = Proxy;
  const { revocable } = Native;
  Native.revocable = (target, handler) => {
    const made = revocable(target, handler);
    targets.set(made.proxy, target);
    return made;
  };
  globalThis.Proxy = new Native(Native, {
    construct(_, [target, handler]: [object, ProxyHandler<object>]) {
      const proxy = new Native(target, handler);
      targets.set(proxy, target);
      return proxy;
    },
  });
}

export function withoutProxy<T extends object>(value: T): T {
  const target = targets.get(value);
  return target ? withoutProxy(target as T) : value;
}

/** An own or inherited property. */
export function peek(value: object, key: PropertyKey): unknown {
  const owner = withoutProxy(value);
  const property = Object.getOwnPropertyDescriptor(owner, key);
  if (property) return 'value' in property ? property.value : behindGetter;
  const prototype = Object.getPrototypeOf(owner) as object | null;
  return prototype ? peek(prototype, key) : undefined;
}

export function firstOf(items: readonly unknown[], count: number): unknown[] {
  const length = Math.min(count, withoutProxy(items).length);
  return Array.from({ length }, (_, index) => peek(items, index));
}

/** The array that holds a value's elements, if there is one. */
export function storedItems(value: unknown): readonly unknown[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const target = withoutProxy(value);
  if (Array.isArray(target)) return target;
  const items = target instanceof Enumerable ? arrayOf(target[sourceKey]) : undefined;
  return items && withoutProxy(items);
}

export function className(value: object): string {
  const constructor = peek(value, 'constructor');
  const name = typeof constructor === 'function' && peek(constructor, 'name');
  return typeof name === 'string' && name !== 'Object' ? name : '';
}
