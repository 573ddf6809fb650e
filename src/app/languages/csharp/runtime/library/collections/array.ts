// The members of arrays, and `Array`'s static ones.
import {
  arrayOf,
  checkIndex,
  type DotNetArray,
  emptyArrayOf,
  newArray,
  arrayType,
  RectangularArray,
  typedArray,
} from '../../core/arrays.ts';
import { box, cast } from '../../core/boxing.ts';
import {
  argumentOutOfRange,
  badArgument,
  checkNotNull,
  exception,
  unsupported,
} from '../../core/failures.ts';
import { iCloneable, iObjectList } from '../../core/interfaces.ts';
import { addMembers } from '../../core/objects.ts';
import type { Reference } from '../../core/reference.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { DotNetSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkListIndex, checkNonNegative, checkSegment } from './checks.ts';
import {
  type Comparison,
  comparisonOf,
  type IComparer,
  type IObjectComparer,
} from './comparers.ts';
import { binarySearch, introsort } from './introsort.ts';
import { ReadOnlyCollection } from './list-wrappers.ts';
import { ObjectListMembers } from './object-list.ts';
import * as search from './searching.ts';

type AnyArray = DotNetArray | RectangularArray;
type Predicate = search.Predicate | null;

const itemsOf = (array: AnyArray | null, paramName = 'array'): Value[] =>
  array instanceof RectangularArray ? array.items : checkNotNull(array, paramName);
const lengthsOf = (array: AnyArray): readonly number[] =>
  array instanceof RectangularArray ? array.lengths : [array.length];
const elementType = (array: AnyArray): RuntimeType => array.runtimeType.typeArguments[0];
const offsetOf = (array: AnyArray, indexes: number[]): number => {
  if (indexes.length !== lengthsOf(array).length)
    throw badArgument(`Array was not a ${indexes.length === 1 ? 'one' : 'two'}-dimensional array.`);
  return array instanceof RectangularArray
    ? array.offsetOf(...indexes)
    : checkIndex(indexes[0], array.length);
};

function copy(
  source: AnyArray | null,
  sourceIndex: number,
  destination: AnyArray | null,
  destinationIndex: number,
  length: number,
): void {
  const [from, to] = [itemsOf(source, 'sourceArray'), itemsOf(destination, 'destinationArray')];
  checkNonNegative(length, 'length');
  checkNonNegative(sourceIndex, 'sourceIndex');
  checkNonNegative(destinationIndex, 'destinationIndex');
  if (sourceIndex + length > from.length) {
    throw badArgument(
      "Source array was not long enough. Check the source index, length, and the array's lower bounds.",
      'sourceArray',
    );
  }
  if (destinationIndex + length > to.length) {
    throw badArgument(
      "Destination array was not long enough. Check the destination index, length, and the array's lower bounds.",
      'destinationArray',
    );
  }
  const [fromType, toType] = [
    elementType(source as AnyArray),
    elementType(destination as AnyArray),
  ];
  if (fromType !== toType && fromType.isValueType && toType.isValueType)
    throw unsupported('copying between arrays of different value types');
  from.slice(sourceIndex, sourceIndex + length).forEach((item, index) => {
    to[destinationIndex + index] = fromType === toType ? item : cast(toType, box(fromType, item));
  });
}

function fixedSize(): never {
  throw exception('NotSupportedException', 'Collection was of a fixed size.');
}

class ArrayMembers {
  get Length(): number {
    return itemsOf(this as never).length;
  }

  get LongLength(): bigint {
    return BigInt(this.Length);
  }

  get Count(): number {
    return this.Length;
  }

  get Rank(): number {
    return lengthsOf(this as never).length;
  }

  get IsReadOnly(): boolean {
    return true;
  }

  GetLength(this: AnyArray, dimension: number): number {
    return lengthsOf(this)[checkIndex(dimension, lengthsOf(this).length)];
  }

  GetLowerBound(this: AnyArray, dimension: number): number {
    checkIndex(dimension, lengthsOf(this).length);
    return 0;
  }

  GetUpperBound(this: AnyArray & ArrayMembers, dimension: number): number {
    return this.GetLength(dimension) - 1;
  }

  GetValue(this: AnyArray, ...indexes: number[]): Value {
    return box(elementType(this), itemsOf(this)[offsetOf(this, indexes)]);
  }

  SetValue(this: AnyArray, value: Value, ...indexes: number[]): void {
    itemsOf(this)[offsetOf(this, indexes)] = cast(elementType(this), value);
  }

  Clone(this: AnyArray): AnyArray {
    if (this instanceof RectangularArray)
      return new RectangularArray(this.type, [...this.lengths], this.items.slice());
    return typedArray(this.runtimeType, this.slice());
  }

  CopyTo(this: AnyArray, array: AnyArray | null, index: number): void {
    copy(this, 0, array, index, itemsOf(this).length);
  }

  get_Item(this: DotNetArray, index: number): Value {
    return this[checkListIndex(index, this.length)];
  }

  set_Item(this: DotNetArray, index: number, value: Value): void {
    this[checkListIndex(index, this.length)] = value;
  }

  IndexOf(this: DotNetArray, item: Value): number {
    return search.indexOf(elementType(this), this, item);
  }

  Contains(this: DotNetArray & ArrayMembers, item: Value): boolean {
    return this.IndexOf(item) >= 0;
  }
}

for (const name of ['Add', 'Insert', 'Remove', 'RemoveAt', 'Clear'])
  Object.defineProperty(ArrayMembers.prototype, name, { value: fixedSize, configurable: true });
for (const prototype of [Array.prototype, RectangularArray.prototype]) {
  for (const members of [ArrayMembers, ObjectListMembers, DotNetSequence])
    addMembers(prototype, members);
}

function sortRange(
  type: RuntimeType,
  array: DotNetArray | null,
  index: number,
  length: number,
  order?: IComparer | Comparison | null,
): void {
  checkSegment(index, length, itemsOf(array).length, 'length');
  introsort(itemsOf(array), index, length, comparisonOf(type, order));
}

function resize(type: RuntimeType, array: Reference<DotNetArray | null>, newSize: number): void {
  if (newSize < 0) throw argumentOutOfRange('newSize', 'Non-negative number required.');
  const old = array.value ?? [];
  if (array.value?.length === newSize) return;
  array.value = Object.assign(newArray(arrayType(type), newSize), old.slice(0, newSize));
}

const arrayStatics = {
  Empty: emptyArrayOf,
  Sort: (type: RuntimeType, array: DotNetArray | null, order?: IComparer | Comparison | null) =>
    sortRange(type, array, 0, itemsOf(array).length, order),
  SortRange: sortRange,
  SortObjects(array: DotNetArray | null, comparer: IObjectComparer | null = null): void {
    const type = elementType(checkNotNull(array, 'array'));
    arrayStatics.Sort(
      type,
      array,
      comparer && ((a, b) => comparer.CompareObjects(box(type, a), box(type, b))),
    );
  },
  SortWithItems(
    keyType: RuntimeType,
    _itemType: RuntimeType,
    keys: DotNetArray | null,
    items: DotNetArray | null,
    comparer?: IComparer | null,
  ): void {
    const { length } = itemsOf(keys, 'keys');
    checkSegment(0, length, items?.length ?? length);
    introsort(itemsOf(keys), 0, length, comparisonOf(keyType, comparer), items ?? undefined);
  },
  Reverse(array: AnyArray | null, index = 0, length = itemsOf(array).length): void {
    checkSegment(index, length, itemsOf(array).length, 'length');
    search.reverse(itemsOf(array), index, length);
  },
  BinarySearch: (
    type: RuntimeType,
    array: DotNetArray | null,
    value: Value,
    comparer?: IComparer | null,
  ) => binarySearch(itemsOf(array), value, comparisonOf(type, comparer)),
  IndexOf: (
    type: RuntimeType,
    array: DotNetArray | null,
    value: Value,
    start?: number,
    count?: number,
  ) => search.indexOf(type, itemsOf(array), value, start, count),
  LastIndexOf: (type: RuntimeType, array: DotNetArray | null, value: Value) =>
    search.lastIndexOf(type, itemsOf(array), value),
  Exists: (_type: RuntimeType, array: DotNetArray | null, match: Predicate) =>
    search.findIndex(itemsOf(array), match) >= 0,
  Find: (type: RuntimeType, array: DotNetArray | null, match: Predicate) =>
    search.elementOrDefault(type, itemsOf(array), search.findIndex(itemsOf(array), match)),
  FindLast: (type: RuntimeType, array: DotNetArray | null, match: Predicate) =>
    search.elementOrDefault(type, itemsOf(array), search.findLastIndex(itemsOf(array), match)),
  FindAll: (type: RuntimeType, array: DotNetArray | null, match: Predicate) =>
    arrayOf(type, search.findAll(itemsOf(array), match)),
  FindIndex: (_type: RuntimeType, array: DotNetArray | null, match: Predicate) =>
    search.findIndex(itemsOf(array), match),
  FindIndexFrom: (_type: RuntimeType, array: DotNetArray | null, start: number, match: Predicate) =>
    search.findIndex(itemsOf(array), match, start),
  FindLastIndex: (_type: RuntimeType, array: DotNetArray | null, match: Predicate) =>
    search.findLastIndex(itemsOf(array), match),
  TrueForAll: (_type: RuntimeType, array: DotNetArray | null, match: Predicate) =>
    search.trueForAll(itemsOf(array), match),
  ForEach(
    _type: RuntimeType,
    array: DotNetArray | null,
    action: ((item: Value) => void) | null,
  ): void {
    const [items, act] = [itemsOf(array), checkNotNull(action, 'action')];
    for (const item of items) act(item);
  },
  ConvertAll(
    _input: RuntimeType,
    output: RuntimeType,
    array: DotNetArray | null,
    converter: ((item: Value) => Value) | null,
  ): DotNetArray {
    const [items, convert] = [itemsOf(array), checkNotNull(converter, 'converter')];
    return arrayOf(
      output,
      items.map(item => convert(item)),
    );
  },
  Fill(
    _type: RuntimeType,
    array: DotNetArray | null,
    value: Value,
    start = 0,
    count = itemsOf(array).length,
  ): void {
    if (start < 0 || count < 0 || start + count > itemsOf(array).length)
      throw argumentOutOfRange(start < 0 ? 'startIndex' : 'count');
    itemsOf(array).fill(value, start, start + count);
  },
  Clear(array: AnyArray | null, index = 0, length = itemsOf(array).length): void {
    if (index < 0 || length < 0 || index + length > itemsOf(array).length) checkIndex(-1, 0);
    itemsOf(array).fill(elementType(array as AnyArray).defaultValue(), index, index + length);
  },
  Copy: (source: AnyArray | null, destination: AnyArray | null, length: number) =>
    copy(source, 0, destination, 0, length),
  CopyRange: copy,
  Resize: resize,
  AsReadOnly: (type: RuntimeType, array: DotNetArray | null) =>
    new ReadOnlyCollection(type).init(checkNotNull(array, 'array') as never),
};

defineType({
  name: 'System.Array',
  kind: 'class',
  class: Array as never,
  interfaces: () => [iObjectList, iCloneable],
  statics: arrayStatics,
});
