// A message would strip an instance of its class without a word, and refuse a function. So values
// cross as parcels: flat tables of primitives, made only from what can be put together again.
import { type Kind, sameItems } from './kind.ts';
import { buffer, kindOf, kinds, type Parts, partsOf } from './kinds.ts';
import { Ledger, type Origin, type Role } from './ledger.ts';
import { objectionTo, objectionToClass, symbolObjection } from './objections.ts';
import { pathTo } from './paths.ts';
import type { Realm } from './realm.ts';
import { cannotCross, type Objection } from './refusals.ts';

/** A primitive as it is, or an object as `[id]`. */
type Cell = unknown;

interface Shape {
  kind: number;
  keys: string[];
}

export interface Parcel {
  values: Cell[];
  /** The items of each object that the other side does not have yet, in the order of their ids. */
  objects: Cell[][];
  /** For each of those, its place in `shapes`. */
  shapeOf: number[];
  shapes: Shape[];
}

/** @throws `InvalidOperationError` that names the first value which cannot cross whole. */
export function pack(
  values: readonly unknown[],
  role: Role,
  known: Ledger,
  realm: Realm,
): [Parcel, Ledger] {
  const ledger = new Ledger(role, known);
  const parcel: Parcel = { values: [], objects: [], shapeOf: [], shapes: [] };
  const shapeIds = new Map<string, number>();

  const refuse = (origin: Origin | undefined, objection: Objection): Error =>
    cannotCross(pathTo(origin, ledger, realm), objection);

  function toCells(items: unknown[], holder?: number, from = 0): Cell[] {
    for (let slot = from; slot < items.length; slot++) {
      const item = items[slot];
      const type = typeof item;
      if (item === null || (type !== 'object' && type !== 'function' && type !== 'symbol'))
        continue;
      const origin = holder === undefined ? undefined : { holder, slot };
      if (type === 'symbol') throw refuse(origin, symbolObjection);
      items[slot] = [ledger.idOf(item as object) ?? ledger.add(item as object, origin)];
    }
    return items;
  }

  function shapeId({ kind, keys }: Parts): number {
    // Neighbours are mostly alike.
    const lastId = parcel.shapeOf.at(-1) ?? 0;
    const last = parcel.shapes.at(lastId);
    if (last && kinds[last.kind] === kind && sameItems(last.keys, keys)) return lastId;

    const shape = { kind: kinds.indexOf(kind), keys };
    const name = `${shape.kind}${JSON.stringify(keys)}`;
    if (!shapeIds.has(name)) shapeIds.set(name, parcel.shapes.push(shape) - 1);
    return shapeIds.get(name) as number;
  }

  parcel.values = toCells(values.slice());
  // The ledger grows while it is read, so no depth of nesting overflows the stack.
  for (const object of ledger.objects) {
    const id = ledger.firstId + parcel.objects.length;
    const kind = kindOf(object);
    if (!kind) throw refuse(ledger.originOf(id), objectionToClass(object));
    const objection = objectionTo(object, kind, role);
    if (objection) throw refuse(ledger.originOf(id), objection);

    const parts = partsOf(object, kind, realm);
    parcel.shapeOf.push(shapeId(parts));
    parcel.objects.push(toCells(parts.items, id, kind === buffer ? 1 : 0));
  }
  return [parcel, ledger];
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

/** `known` must list the counterparts of the objects that `pack` was told are known. */
export function unpack(
  parcel: Parcel,
  role: Role,
  known: Ledger,
  realm: Realm,
): [unknown[], Ledger] {
  const objects = new Array<object>(parcel.objects.length);
  const ledger = new Ledger(role, known, objects);
  if (objects.length === 0 && !parcel.values.some(Array.isArray)) return [parcel.values, ledger];

  const shapeAt = (at: number): Shape => parcel.shapes[parcel.shapeOf[at]];
  const kindAt = (at: number): Kind => kinds[shapeAt(at).kind];
  const isStarted = new Uint8Array(objects.length);

  /** An object is undefined while it is being created, and a lookup until its keys are complete. */
  function read(cell: Cell): unknown {
    if (!Array.isArray(cell)) return cell;
    const at = cell[0] - ledger.firstId;
    if (at < 0) return known.objectAt(cell[0]);
    if (!isStarted[at] && kindAt(at).hashes !== 'on create') create(at);
    return objects[at];
  }

  function contentsAt(at: number): unknown[] {
    const cells = parcel.objects[at];
    return cells.slice(0, cells.length - shapeAt(at).keys.length).map(read);
  }

  function create(at: number): void {
    isStarted[at] = 1;
    objects[at] = kindAt(at).create(() => contentsAt(at), realm);
  }

  function fill(at: number): void {
    if (!isStarted[at]) create(at);
    kindAt(at).fill?.(objects[at], contentsAt(at));
    const [{ keys }, cells] = [shapeAt(at), parcel.objects[at]];
    const first = cells.length - keys.length;
    keys.forEach((key, index) => setProperty(objects[at], key, read(cells[first + index])));
  }

  const those = (hashes: Kind['hashes']): number[] =>
    [...objects.keys()].filter(at => kindAt(at).hashes === hashes);
  const [plain, lookups] = [those(undefined), those('on create')];
  plain.forEach(fill);
  if (lookups.length > 0) {
    lookups.forEach(create);
    // Once more, for those that hold a lookup.
    [...plain, ...lookups].forEach(fill);
  }
  those('on fill').forEach(fill);
  return [parcel.values.map(read), ledger];
}
