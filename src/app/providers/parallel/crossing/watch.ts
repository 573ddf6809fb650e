import { type Kind, sameItems } from './kind.ts';
import { buffer, kindOf, type Parts, partsOf, plainObject } from './kinds.ts';
import type { Ledger } from './ledger.ts';
import { pathTo, propertyStep } from './paths.ts';
import type { Realm } from './realm.ts';
import { changed } from './refusals.ts';

/** An object that a callback changed, and the property if it was one. */
export interface Change {
  id: number;
  key?: string;
}

interface State extends Parts {
  /** Counts the symbols and the properties that are not enumerable, too. */
  ownKeys: number;
}

function stateOf(object: object, kind: Kind, realm: Realm): State {
  const { keys, items } = partsOf(object, kind, realm);
  const ownKeys = kind.keys ? 0 : Reflect.ownKeys(object).length;
  return { kind, keys, items, ownKeys };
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
  if (before.kind !== buffer) return sameItems(before.items, after.items);
  const [a, b] = [before.items[0], after.items[0]] as ArrayBuffer[];
  return sameBytes(a, b) && sameItems(before.items, after.items, 1);
}

/** A short cut for the commonest object, which takes nothing apart. */
function isSamePlainObject(object: object, { kind, keys, items }: State): boolean {
  if (kind !== plainObject || Object.getPrototypeOf(object) !== Object.prototype) return false;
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
export function watch({ objects, firstId }: Ledger, realm: Realm): () => Change | undefined {
  const states = objects.map(object => stateOf(object, kindOf(object) as Kind, realm));
  return () => {
    for (let at = 0; at < objects.length; at++) {
      const before = states[at];
      if (isSamePlainObject(objects[at], before)) continue;
      if (kindOf(objects[at]) !== before.kind) return { id: firstId + at };
      const after = stateOf(objects[at], before.kind, realm);
      if (!isSame(before, after)) return { id: firstId + at, key: changedKey(before, after) };
    }
    return undefined;
  };
}

/** Names a change, on the side that packed the object. */
export function describeChange({ id, key }: Change, ledger: Ledger, realm: Realm): Error {
  const owner = ledger.ownerOf(id);
  const path = pathTo(owner.originOf(id), owner, realm);
  return changed({ ...path, steps: path.steps + (key === undefined ? '' : propertyStep(key)) });
}
