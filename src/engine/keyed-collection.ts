import { Enumerable } from './enumerable.ts';

/**
 * `Enumerable` as a base class, typed without the members `TOwn`. That lets `Dictionary` and `HashSet`
 * declare those members as `Map` and `Set` do.
 */
export const KeyedCollection: new <T, TOwn extends PropertyKey>(
  source: Iterable<T>,
) => Omit<Enumerable<T>, TOwn> = Enumerable;
