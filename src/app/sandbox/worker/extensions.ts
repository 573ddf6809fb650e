import { Enumerable } from '../../../engine/index.ts';

/** Adds a method as JavaScript's own are: unseen by `for…in`, and free to be overwritten. */
export function defineMethod(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

const listeners: ((name: string) => void)[] = [];

/** Lets a language offer a pack's operators in more places than on sequences. */
export function onOperatorAdded(listener: (name: string) => void): void {
  listeners.push(listener);
}

/** Adds a pack's operator to sequences. */
export function addOperator(
  name: string,
  operator: (this: Enumerable<unknown>, ...args: never[]) => unknown,
): void {
  defineMethod(Enumerable.prototype, name, operator);
  for (const listener of listeners) listener(name);
}
