import { Enumerable } from './enumerable.ts';

/** `Enumerable` as the base of a collection that gives the operators `TOwn` its own meaning. */
export const KeyedCollection: new <T, TOwn extends PropertyKey>(
  source: Iterable<T>,
) => Omit<Enumerable<T>, TOwn> = Enumerable;
