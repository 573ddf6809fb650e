// Every type of object that can cross to a worker, or back, with nothing lost.
import { errors, isKeyValuePair, keyValuePair } from '../../../../engine/host.ts';
import { Dictionary, Grouping, HashSet, Lookup } from '../../../../engine/index.ts';
import { functionKind } from './functions.ts';
import { indexStep, type Kind, mapKind, noKeys, replaceItems, setKind } from './kind.ts';
import type { Realm } from './realm.ts';

export const plainObject: Kind = { contents: () => [], create: () => ({}) };

const denseArray: Kind<unknown[]> = {
  contents: array => array.slice(),
  keys: noKeys,
  create: () => [],
  fill: replaceItems,
  step: indexStep,
};

/** An array with holes or with properties, such as a regular expression's match. */
const looseArray: Kind<unknown[]> = {
  contents: array => [array.length],
  create: contents => new Array(contents()[0]),
};

const pair: Kind<unknown[]> = { ...denseArray, create: () => keyValuePair(undefined, undefined) };

const date: Kind<Date> = {
  contents: value => [value.getTime()],
  create: contents => new Date(contents()[0] as number),
};

const regExp: Kind<RegExp> = {
  contents: ({ source, flags, lastIndex }) => [source, flags, lastIndex],
  create(contents) {
    const [source, flags, lastIndex] = contents() as [string, string, number];
    return Object.assign(new RegExp(source, flags), { lastIndex });
  },
};

/** Its first item is bytes, which a message carries as they are. */
export const buffer: Kind<ArrayBuffer> = {
  contents: value => [value.slice(0)],
  create: contents => (contents()[0] as ArrayBuffer).slice(0),
};

type ViewClass = new (buffer: ArrayBuffer, offset: number, length: number) => ArrayBufferView;

const viewKind = (View: ViewClass): Kind<ArrayBufferView & { length?: number }> => ({
  contents: view => [view.buffer, view.byteOffset, view.length ?? view.byteLength],
  keys: noKeys,
  // Its properties cannot be listed without listing every element, so a copy takes none.
  create: contents =>
    Object.preventExtensions(new View(...(contents() as ConstructorParameters<ViewClass>))),
  step: () => '',
});

const errorFields = ['message', 'stack', 'cause', 'errors', 'hint'];

const errorKind = (prototype: object): Kind<Error> => ({
  contents: error =>
    errorFields.flatMap(name => (name in error ? [name, Reflect.get(error, name)] : [])),
  create: () => Object.setPrototypeOf(new Error(), prototype),
  fill(error, contents) {
    for (let at = 0; at < contents.length; at += 2) {
      const field = { value: contents[at + 1], writable: true, configurable: true };
      Object.defineProperty(error, contents[at] as string, field);
    }
  },
  keys: error => Object.keys(error).filter(key => !errorFields.includes(key)),
  step: (contents, slot) => `.${String(contents[slot - 1])}`,
});

const groupItems = new WeakMap<object, unknown[]>();

const grouping: Kind<Grouping<unknown, unknown>> = {
  contents: group => group.toArray(),
  create() {
    const items: unknown[] = [];
    const group = new Grouping(undefined, items);
    groupItems.set(group, items);
    return group;
  },
  fill: (group, contents) => replaceItems(groupItems.get(group) as unknown[], contents),
  step: indexStep,
};

const lookup: Kind<Lookup<unknown, unknown>> = {
  contents: value => value.toArray(),
  create: contents => new Lookup(contents() as Grouping<unknown, unknown>[]),
  hashes: 'on create',
  step: indexStep,
};

const viewClasses: ViewClass[] = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array, DataView],
];

export const errorClasses = [
  ...[Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError],
  ...[AggregateError, ...Object.values(errors)],
];

const byPrototype = new Map<object | null, Kind>([
  [Object.prototype, plainObject],
  [null, { contents: () => [], create: () => Object.create(null) }],
  [Array.prototype, denseArray],
  [Map.prototype, mapKind(() => new Map())],
  [Set.prototype, setKind(() => new Set())],
  [Date.prototype, date],
  [RegExp.prototype, regExp],
  [ArrayBuffer.prototype, buffer],
  [Dictionary.prototype, { ...mapKind(() => new Dictionary()), hashes: 'on fill' }],
  [HashSet.prototype, { ...setKind(() => new HashSet()), hashes: 'on fill' }],
  [Grouping.prototype, grouping],
  [Lookup.prototype, lookup],
  ...viewClasses.map((View): [object, Kind] => [View.prototype, viewKind(View)]),
  ...errorClasses.map(({ prototype }): [object, Kind] => [prototype, errorKind(prototype)]),
]);

/** A message names a kind by its place here. */
export const kinds: readonly Kind[] = [...byPrototype.values(), looseArray, pair, functionKind];

/** Undefined for an instance of any other class, a subclass of one of these too. */
export function kindOf(value: object): Kind | undefined {
  if (typeof value === 'function') return functionKind;
  const kind = byPrototype.get(Object.getPrototypeOf(value));
  if (kind !== denseArray) return kind;
  if (!Array.isArray(value)) return undefined;
  // Counting values is far cheaper than listing keys, which makes a string of every index.
  const isDense = Object.values(value).length === value.length && !hasHole(value);
  return isDense ? (isKeyValuePair(value) ? pair : denseArray) : looseArray;
}

function hasHole(array: unknown[]): boolean {
  return array.includes(undefined) && array.findIndex((_, index) => !(index in array)) >= 0;
}

/** An object taken apart. Its items are its contents, and then the value of each key. */
export interface Parts {
  kind: Kind;
  keys: string[];
  items: unknown[];
}

export function partsOf(value: object, kind: Kind, realm: Realm): Parts {
  const keys = kind.keys?.(value) ?? Object.keys(value);
  const items = kind.contents(value, realm);
  for (const key of keys) items.push((value as Record<string, unknown>)[key]);
  return { kind, keys, items };
}
