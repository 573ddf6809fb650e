import {
  AsyncEnumerable,
  Dictionary,
  Enumerable,
  Grouping,
  HashSet,
  Lookup,
  OrderedAsyncEnumerable,
  OrderedEnumerable,
} from '../../engine/index.ts';

/** The build shortens the names of our own classes. Subclasses stand before their parents. */
const engineClasses = Object.entries({
  Grouping,
  Lookup,
  Dictionary,
  HashSet,
  OrderedEnumerable,
  OrderedAsyncEnumerable,
  Enumerable,
  AsyncEnumerable,
});

/** What to call a value. One without a class is called `plainName`. */
export function typeName(value: object, plainName = 'Object'): string {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null || prototype === Object.prototype) return plainName;
  const engineClass = engineClasses.find(([, type]) => value instanceof type);
  // A provider's query, such as a parallel one, names itself with a tag.
  if (engineClass) return String(Reflect.get(value, Symbol.toStringTag) ?? engineClass[0]);

  const name: unknown = Object.hasOwn(prototype, 'constructor') && prototype.constructor?.name;
  if (typeof name === 'string' && name !== '') return name;
  // Generators and built-in iterators have a tag, but no class.
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
