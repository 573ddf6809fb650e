import type { Description } from '../../../../../dump/snapshot/index.ts';
import { Enumerable, from } from '../../../../../engine/index.ts';
import { arrayType, RectangularArray, typedArray } from '../core/arrays.ts';
import { iEnumerable } from '../core/interfaces.ts';
import { isSameType, objectType } from '../core/objects.ts';
import type { RuntimeType } from '../core/runtime-type.ts';
import { displayName } from '../core/type-names.ts';
import type { Value } from '../core/type-spec.ts';
import type { KeyValuePair } from '../library/collections/key-value-pair.ts';
import { child, mapElements, translatingErrors } from './children.ts';

const grouping = 'System.Linq.IGrouping`2';

/** A query's own class is internal to .NET, so it goes by the first of these that it is. */
const queryInterfaces = [
  grouping,
  'System.Linq.ILookup`2',
  'System.Linq.IOrderedQueryable`1',
  'System.Linq.IQueryable`1',
  'System.Linq.IOrderedEnumerable`1',
  iEnumerable.spec.name,
];

const dictionaryInterfaces = [
  'System.Collections.Generic.IDictionary`2',
  'System.Collections.Generic.IReadOnlyDictionary`2',
];

function firstOf(type: RuntimeType, names: readonly string[]): RuntimeType | undefined {
  return names.map(name => type.supertypeNamed(name)).find(found => found !== undefined);
}

/** One row for each index of the first dimension. */
function rowsOf({ type, lengths: [count, ...rest], items }: RectangularArray): Iterable<Value> {
  const rowType = arrayType(type.typeArguments[0], rest.length);
  const size = items.length / count;
  return Enumerable.range(0, count).select(index => {
    const row = items.slice(index * size, (index + 1) * size);
    return rest.length > 1 ? new RectangularArray(rowType, rest, row) : typedArray(rowType, row);
  });
}

function elementTypeOf(type: RuntimeType, declared: RuntimeType): RuntimeType {
  const [own = objectType, named] = [type, declared].map(
    each => each.supertypeNamed(iEnumerable.spec.name)?.typeArguments[0],
  );
  // Only the declared type knows what a tuple's elements are called here.
  return named && isSameType(own, named) ? named : own;
}

export function describeSequence(
  value: object,
  type: RuntimeType,
  declared: RuntimeType,
): Description | undefined {
  if (value instanceof RectangularArray) {
    const [count] = value.lengths;
    return { kind: 'sequence', type: displayName(type), count, elements: rowsOf(value) };
  }
  if (!(Symbol.iterator in value)) return undefined;

  const source = value as Iterable<Value>;
  const shownType = (value instanceof Enumerable && firstOf(type, queryInterfaces)) || type;
  const heading = { type: displayName(shownType), count: from(source).tryGetNonEnumeratedCount() };
  const dictionary = firstOf(type, dictionaryInterfaces);
  if (dictionary) {
    const [keyType, valueType] = dictionary.typeArguments;
    const elements = mapElements(
      source as Iterable<KeyValuePair>,
      pair => [child(pair.Key, keyType), child(pair.Value, valueType)] as const,
    );
    return { kind: 'dictionary', ...heading, keys: ['Key', 'Value'], elements };
  }

  const elementType = elementTypeOf(type, declared);
  const elements = mapElements(source, element => child(element, elementType));
  const [keyType] = type.supertypeNamed(grouping)?.typeArguments ?? [];
  if (!keyType) return { kind: 'sequence', ...heading, elements };
  const key = child(
    translatingErrors(() => Reflect.get(value, 'Key')),
    keyType,
  );
  return { kind: 'grouping', ...heading, key, elements };
}
