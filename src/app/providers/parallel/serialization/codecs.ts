// Every type of object that can be copied to a worker, or back, with nothing lost.
import { isKeyValuePair, keyValuePair } from '../../../../engine/host.ts';
import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  Dictionary,
  Grouping,
  HashSet,
  InvalidCastError,
  InvalidOperationError,
  Lookup,
} from '../../../../engine/index.ts';
import { functionCodec } from './functions.ts';
import { indexStep, type Codec, mapCodec, noKeys, replaceItems, setCodec } from './codec.ts';
import type { Environment } from './environment.ts';

export const plainObject: Codec = { contents: () => [], create: () => ({}) };

const denseArray: Codec<unknown[]> = {
  contents: array => array.slice(),
  keys: noKeys,
  create: () => [],
  fill: replaceItems,
  step: indexStep,
};

/** An array with holes or with properties, such as a regular expression's match. */
const irregularArray: Codec<unknown[]> = {
  contents: array => [array.length],
  create: contents => new Array(contents()[0]),
};

const pair: Codec<unknown[]> = { ...denseArray, create: () => keyValuePair(undefined, undefined) };

const date: Codec<Date> = {
  contents: value => [value.getTime()],
  create: contents => new Date(contents()[0] as number),
};

const regExp: Codec<RegExp> = {
  contents: ({ source, flags, lastIndex }) => [source, flags, lastIndex],
  create(contents) {
    const [source, flags, lastIndex] = contents() as [string, string, number];
    return Object.assign(new RegExp(source, flags), { lastIndex });
  },
};

/** Its first item is bytes, which a message carries as they are. */
export const buffer: Codec<ArrayBuffer> = {
  contents: value => [value.slice(0)],
  create: contents => (contents()[0] as ArrayBuffer).slice(0),
};

type ViewClass = new (buffer: ArrayBuffer, offset: number, length: number) => ArrayBufferView;

const viewCodec = (View: ViewClass): Codec<ArrayBufferView & { length?: number }> => ({
  contents: view => [view.buffer, view.byteOffset, view.length ?? view.byteLength],
  keys: noKeys,
  // Its properties cannot be listed without listing every element, so a copy takes none.
  create: contents =>
    Object.preventExtensions(new View(...(contents() as ConstructorParameters<ViewClass>))),
  step: () => '',
});

const errorFields = ['message', 'stack', 'cause', 'errors', 'hint'];

const errorCodec = (prototype: object): Codec<Error> => ({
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

const grouping: Codec<Grouping<unknown, unknown>> = {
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

const lookup: Codec<Lookup<unknown, unknown>> = {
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
  ...[AggregateError, ArgumentError, ArgumentNullError, ArgumentOutOfRangeError],
  ...[InvalidCastError, InvalidOperationError],
];

const byPrototype = new Map<object | null, Codec>([
  [Object.prototype, plainObject],
  [null, { contents: () => [], create: () => Object.create(null) }],
  [Array.prototype, denseArray],
  [Map.prototype, mapCodec(() => new Map())],
  [Set.prototype, setCodec(() => new Set())],
  [Date.prototype, date],
  [RegExp.prototype, regExp],
  [ArrayBuffer.prototype, buffer],
  [Dictionary.prototype, { ...mapCodec(() => new Dictionary()), hashes: 'on fill' }],
  [HashSet.prototype, { ...setCodec(() => new HashSet()), hashes: 'on fill' }],
  [Grouping.prototype, grouping],
  [Lookup.prototype, lookup],
  ...viewClasses.map((View): [object, Codec] => [View.prototype, viewCodec(View)]),
  ...errorClasses.map(({ prototype }): [object, Codec] => [prototype, errorCodec(prototype)]),
]);

/** A message names a codec by its index here. */
export const codecs: readonly Codec[] = [
  ...byPrototype.values(),
  irregularArray,
  pair,
  functionCodec,
];

/** Undefined for an instance of any other class, a subclass of one of these too. */
export function codecOf(value: object): Codec | undefined {
  if (typeof value === 'function') return functionCodec;
  const codec = byPrototype.get(Object.getPrototypeOf(value));
  if (codec !== denseArray) return codec;
  if (!Array.isArray(value)) return undefined;
  // Counting values is far cheaper than listing keys, which makes a string of every index.
  const isDense = Object.values(value).length === value.length && !hasHole(value);
  return isDense ? (isKeyValuePair(value) ? pair : denseArray) : irregularArray;
}

function hasHole(array: unknown[]): boolean {
  return array.includes(undefined) && array.findIndex((_, index) => !(index in array)) >= 0;
}

/** An object taken apart. Its items are its contents, and then the value of each key. */
export interface Parts {
  codec: Codec;
  keys: string[];
  items: unknown[];
}

export function partsOf(value: object, codec: Codec, environment: Environment): Parts {
  const keys = codec.keys?.(value) ?? Object.keys(value);
  const items = codec.contents(value, environment);
  for (const key of keys) items.push((value as Record<string, unknown>)[key]);
  return { codec, keys, items };
}
