/** What is known about a sequence without reading it. */
export interface Traits {
  /** Reading it to the end would never finish. */
  readonly isInfinite: boolean;
  /** It reads from an iterator or a stream, so it can run only once. */
  readonly isOneShot: boolean;
}

export const noTraits: Traits = { isInfinite: false, isOneShot: false };
export const infinite: Traits = { isInfinite: true, isOneShot: false };
export const oneShot: Traits = { isInfinite: false, isOneShot: true };

/** The traits of a sequence that reads from one with `traits`, but may end before it does. */
export function mayEnd(traits: Traits): Traits {
  return { isInfinite: false, isOneShot: traits.isOneShot };
}

/** The traits of a sequence that reads both of two sequences to their ends. */
export function longerOf(a: Traits, b: Traits): Traits {
  return { isInfinite: a.isInfinite || b.isInfinite, isOneShot: a.isOneShot || b.isOneShot };
}

/** The traits of a sequence that ends with the shorter of two. */
export function shorterOf(a: Traits, b: Traits): Traits {
  return { isInfinite: a.isInfinite && b.isInfinite, isOneShot: a.isOneShot || b.isOneShot };
}
