import { type Codec, sameItems } from './codec.ts';
import { buffer, codecOf, type Parts, partsOf, plainObject } from './codecs.ts';
import type { IdentityTable } from './identity-table.ts';
import { pathTo, propertyStep } from './paths.ts';
import type { Environment } from './environment.ts';
import { mutationError } from './errors.ts';

/** An object that a callback changed, and the property if it was one. */
export interface Mutation {
  id: number;
  key?: string;
}

interface State extends Parts {
  /** Counts the symbols and the properties that are not enumerable, too. */
  ownKeys: number;
}

function stateOf(object: object, codec: Codec, environment: Environment): State {
  const { keys, items } = partsOf(object, codec, environment);
  const ownKeys = codec.keys ? 0 : Reflect.ownKeys(object).length;
  return { codec, keys, items, ownKeys };
}

function sameBytes(a: ArrayBuffer, b: ArrayBuffer): boolean {
  if (a.byteLength !== b.byteLength) return false;
  const View = a.byteLength % 4 === 0 ? Int32Array : Int8Array;
  const [left, right] = [new View(a), new View(b)];
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return true;
}

function isSame(before: State, after: State): boolean {
  if (before.ownKeys !== after.ownKeys || !sameItems(before.keys, after.keys)) return false;
  if (before.codec !== buffer) return sameItems(before.items, after.items);
  const [a, b] = [before.items[0], after.items[0]] as ArrayBuffer[];
  return sameBytes(a, b) && sameItems(before.items, after.items, 1);
}

/** A fast path for plain objects, which allocates no parts. */
function isSamePlainObject(object: object, { codec, keys, items }: State): boolean {
  if (codec !== plainObject || Object.getPrototypeOf(object) !== Object.prototype) return false;
  let at = 0;
  for (const key in object) {
    if (key !== keys[at] || !Object.is((object as Record<string, unknown>)[key], items[at++]))
      return false;
  }
  return at === keys.length && Reflect.ownKeys(object).length === at;
}

function changedKey(before: Parts, after: Parts): string | undefined {
  const [was, is] = [before, after].map(
    ({ keys, items }) => new Map(keys.map((key, at) => [key, items.at(at - keys.length)])),
  );
  return [...after.keys, ...before.keys].find(
    key => was.has(key) !== is.has(key) || !Object.is(was.get(key), is.get(key)),
  );
}

/**
 * Remembers a worker's copies as they are now, and returns a function that finds one which differs.
 * Comparing afterwards sees a change however it was made, and cannot be caught by a `try`. Unlike
 * proxies or freezing, it leaves reading as fast as in the snippet.
 */
export function trackMutations(
  { objects, firstId }: IdentityTable,
  environment: Environment,
): () => Mutation | undefined {
  const states = objects.map(object => stateOf(object, codecOf(object) as Codec, environment));
  return () => {
    for (let at = 0; at < objects.length; at++) {
      const before = states[at];
      if (isSamePlainObject(objects[at], before)) continue;
      if (codecOf(objects[at]) !== before.codec) return { id: firstId + at };
      const after = stateOf(objects[at], before.codec, environment);
      if (!isSame(before, after)) return { id: firstId + at, key: changedKey(before, after) };
    }
    return undefined;
  };
}

/** Makes the error for a change. It runs in the snippet's worker, which knows the object's path. */
export function describeMutation(
  { id, key }: Mutation,
  table: IdentityTable,
  environment: Environment,
): Error {
  const owner = table.ownerOf(id);
  const path = pathTo(owner.originOf(id), owner, environment);
  return mutationError({
    ...path,
    steps: path.steps + (key === undefined ? '' : propertyStep(key)),
  });
}
