// `postMessage` silently drops the class of an instance, and refuses a function. So values are
// serialized to flat tables of primitives, and what could not be rebuilt exactly is refused.
import { type Codec, sameItems } from './codec.ts';
import { buffer, codecOf, codecs, type Parts, partsOf } from './codecs.ts';
import { IdentityTable, type Origin, type Role } from './identity-table.ts';
import { findUnsupported, unsupportedInstance, unsupportedSymbol } from './unsupported.ts';
import { pathTo } from './paths.ts';
import type { Environment } from './environment.ts';
import { notSerializableError, type UnsupportedValue } from './errors.ts';

/** A primitive as it is, or an object as `[id]`. */
type EncodedValue = unknown;

interface Shape {
  codec: number;
  keys: string[];
}

export interface Serialized {
  values: EncodedValue[];
  /** The items of each object that the other side does not have yet, in the order of their ids. */
  objects: EncodedValue[][];
  /** For each of those, its place in `shapes`. */
  shapeOf: number[];
  shapes: Shape[];
}

/** @throws `InvalidOperationError` that names the first value which cannot be copied. */
export function serialize(
  values: readonly unknown[],
  role: Role,
  known: IdentityTable,
  environment: Environment,
): [Serialized, IdentityTable] {
  const table = new IdentityTable(role, known);
  const serialized: Serialized = { values: [], objects: [], shapeOf: [], shapes: [] };
  const shapeIds = new Map<string, number>();

  const errorAt = (origin: Origin | undefined, unsupported: UnsupportedValue): Error =>
    notSerializableError(pathTo(origin, table, environment), unsupported);

  function encodeItems(items: unknown[], parentId?: number, from = 0): EncodedValue[] {
    for (let slot = from; slot < items.length; slot++) {
      const item = items[slot];
      const type = typeof item;
      if (item === null || (type !== 'object' && type !== 'function' && type !== 'symbol'))
        continue;
      const origin = parentId === undefined ? undefined : { parentId, slot };
      if (type === 'symbol') throw errorAt(origin, unsupportedSymbol);
      items[slot] = [table.idOf(item as object) ?? table.add(item as object, origin)];
    }
    return items;
  }

  function shapeId({ codec, keys }: Parts): number {
    // Neighbours are mostly alike.
    const lastId = serialized.shapeOf.at(-1) ?? 0;
    const last = serialized.shapes.at(lastId);
    if (last && codecs[last.codec] === codec && sameItems(last.keys, keys)) return lastId;

    const shape = { codec: codecs.indexOf(codec), keys };
    const name = `${shape.codec}${JSON.stringify(keys)}`;
    if (!shapeIds.has(name)) shapeIds.set(name, serialized.shapes.push(shape) - 1);
    return shapeIds.get(name) as number;
  }

  serialized.values = encodeItems(values.slice());
  // The table grows while it is read, so no depth of nesting overflows the stack.
  for (const object of table.objects) {
    const id = table.firstId + serialized.objects.length;
    const codec = codecOf(object);
    if (!codec) throw errorAt(table.originOf(id), unsupportedInstance(object));
    const unsupported = findUnsupported(object, codec, role);
    if (unsupported) throw errorAt(table.originOf(id), unsupported);

    const parts = partsOf(object, codec, environment);
    serialized.shapeOf.push(shapeId(parts));
    serialized.objects.push(encodeItems(parts.items, id, codec === buffer ? 1 : 0));
  }
  return [serialized, table];
}

function setProperty(object: object, key: string, value: unknown): void {
  if (key !== '__proto__') return void ((object as Record<string, unknown>)[key] = value);
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** `known` must number the same objects as the table that was given to `serialize`. */
export function deserialize(
  serialized: Serialized,
  role: Role,
  known: IdentityTable,
  environment: Environment,
): [unknown[], IdentityTable] {
  const objects = new Array<object>(serialized.objects.length);
  const table = new IdentityTable(role, known, objects);
  if (objects.length === 0 && !serialized.values.some(Array.isArray))
    return [serialized.values, table];

  const shapeAt = (at: number): Shape => serialized.shapes[serialized.shapeOf[at]];
  const codecAt = (at: number): Codec => codecs[shapeAt(at).codec];
  const isStarted = new Uint8Array(objects.length);

  /** An object is undefined while it is being created, and a lookup until its keys are complete. */
  function read(encoded: EncodedValue): unknown {
    if (!Array.isArray(encoded)) return encoded;
    const at = encoded[0] - table.firstId;
    if (at < 0) return known.objectAt(encoded[0]);
    if (!isStarted[at] && codecAt(at).hashes !== 'on create') create(at);
    return objects[at];
  }

  function contentsAt(at: number): unknown[] {
    const encodedItems = serialized.objects[at];
    return encodedItems.slice(0, encodedItems.length - shapeAt(at).keys.length).map(read);
  }

  function create(at: number): void {
    isStarted[at] = 1;
    objects[at] = codecAt(at).create(() => contentsAt(at), environment);
  }

  function fill(at: number): void {
    if (!isStarted[at]) create(at);
    codecAt(at).fill?.(objects[at], contentsAt(at));
    const [{ keys }, encodedItems] = [shapeAt(at), serialized.objects[at]];
    const first = encodedItems.length - keys.length;
    keys.forEach((key, index) => setProperty(objects[at], key, read(encodedItems[first + index])));
  }

  const indexesOf = (hashes: Codec['hashes']): number[] =>
    [...objects.keys()].filter(at => codecAt(at).hashes === hashes);
  const [plain, lookups] = [indexesOf(undefined), indexesOf('on create')];
  plain.forEach(fill);
  if (lookups.length > 0) {
    lookups.forEach(create);
    // Once more, for those that hold a lookup.
    [...plain, ...lookups].forEach(fill);
  }
  indexesOf('on fill').forEach(fill);
  return [serialized.values.map(read), table];
}
