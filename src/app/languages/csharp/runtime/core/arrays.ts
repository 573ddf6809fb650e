import { isInstance } from './boxing.ts';
import { exception, FatalError, overflow } from './failures.ts';
import { iList, iReadOnlyList } from './interfaces.ts';
import { addObjectMembers, DotNetObject } from './objects.ts';
import { defineOwnType, type RuntimeType, type TypeDefinition } from './runtime-type.ts';
import type { Value } from './type-spec.ts';

/** `T[]` is a plain array that knows its type, so that the engine reads it at full speed. */
export type DotNetArray<T = Value> = T[] & { runtimeType: RuntimeType };

addObjectMembers(Array.prototype);

/** A longer one would end the browser's tab, and the user would learn nothing. */
const maxLength = 100_000_000;

const definitions: TypeDefinition[] = [];

export function arrayType(element: RuntimeType, rank = 1): RuntimeType {
  definitions[rank] ??= defineOwnType({
    name: '[]',
    kind: 'array',
    rank,
    interfaces: type => (rank === 1 ? [iList.of(type), iReadOnlyList.of(type)] : []),
  });
  return definitions[rank].of(element);
}

/** Marks `items` as an array of that type. It is not copied. */
export function typedArray<T>(type: RuntimeType, items: T[]): DotNetArray<T> {
  (items as DotNetArray<T>).runtimeType = type;
  return items as DotNetArray<T>;
}

export const arrayOf = <T>(element: RuntimeType, items: T[]): DotNetArray<T> =>
  typedArray(arrayType(element), items);

const emptyArrays = new WeakMap<RuntimeType, DotNetArray>();

/** The same array each time, as in .NET. */
export function emptyArrayOf(element: RuntimeType): DotNetArray {
  if (!emptyArrays.has(element)) emptyArrays.set(element, arrayOf(element, []));
  return emptyArrays.get(element) as DotNetArray;
}

function defaults(element: RuntimeType, length: number): Value[] {
  if (length < 0) throw overflow();
  if (length > maxLength) {
    throw new FatalError('An array here has at most 100,000,000 elements. .NET allows more.');
  }
  return new Array<Value>(length).fill(element.defaultValue());
}

export const newArray = (type: RuntimeType, length: number): DotNetArray =>
  typedArray(type, defaults(type.typeArguments[0], length));

export function checkIndex(index: number, length: number): number {
  if (index >= 0 && index < length) return index;
  throw exception('IndexOutOfRangeException', 'Index was outside the bounds of the array.');
}

/** A `string[]` can be held as an `object[]`, and must still refuse other objects. */
export function checkStore(array: DotNetArray, value: Value): Value {
  if (value === null || isInstance(array.runtimeType.typeArguments[0], value)) return value;
  throw exception(
    'ArrayTypeMismatchException',
    'Attempted to access an element as a type incompatible with the array.',
  );
}

/** `T[,]` and beyond: the elements row by row. */
export class RectangularArray extends DotNetObject {
  readonly type: RuntimeType;
  readonly lengths: readonly number[];
  readonly items: Value[];

  constructor(type: RuntimeType, lengths: number[], items?: Value[]) {
    super();
    if (lengths.some(length => length < 0)) throw overflow();
    this.type = type;
    this.lengths = lengths;
    this.items =
      items ??
      defaults(
        type.typeArguments[0],
        lengths.reduce((total, length) => total * length),
      );
  }

  override get runtimeType(): RuntimeType {
    return this.type;
  }

  offsetOf(...indexes: number[]): number {
    let offset = 0;
    for (let dimension = 0; dimension < indexes.length; dimension++) {
      const length = this.lengths[dimension];
      offset = offset * length + checkIndex(indexes[dimension], length);
    }
    return offset;
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.items.values();
  }
}
