/** What is known about a sequence without reading it, as a set of bits. */
export type Traits = number;

/** Reading it to the end would never finish. */
export const infiniteTrait = 1;
/** It reads from an iterator, so it can run only once. */
export const oneShotTrait = 2;

/** The traits of a sequence that reads from one with `traits`, but may end before it does. */
export function mayEnd(traits: Traits): Traits {
  return traits & ~infiniteTrait;
}

/** The traits of a sequence that ends with the shorter of two. */
export function shorterOf(a: Traits, b: Traits): Traits {
  return mayEnd(a | b) | (a & b);
}
