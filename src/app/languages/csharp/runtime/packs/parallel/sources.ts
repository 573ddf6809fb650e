// What parallel queries and loops read: sequences, ranges of numbers and partitioners.
import { Enumerable, from } from '../../../../../../engine/index.ts';
import { checkNotNull } from '../../core/failures.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import { definitionOf } from '../../core/registry.ts';
import { defineGenericType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { iterate, type Sequence, typedSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { List } from '../../library/collections/list.ts';
import { outOfRange } from '../../library/dates/checks.ts';
import type { Query } from '../../library/linq/arguments.ts';
import { intType, longType } from '../../library/numbers/types.ts';
import { processorCount } from '../../library/system/environment.ts';

export type Integer = number | bigint;

export type ParallelSource = Sequence | Partitioner | null;

class Partitioner extends DotNetObject {
  readonly #elementType: RuntimeType;
  readonly source: Sequence;

  constructor(elementType: RuntimeType, source: Sequence) {
    super();
    this.#elementType = elementType;
    this.source = source;
  }

  override get runtimeType(): RuntimeType {
    return orderablePartitionerType.of(this.#elementType);
  }
}

/** .NET reads a list by index, up to the count that it had at the start, so it may grow meanwhile. */
export function elementsOf(element: RuntimeType, given: ParallelSource): Query {
  const source = given instanceof Partitioner ? given.source : checkNotNull(given, 'source');
  const read = (): Sequence =>
    source instanceof List
      ? Enumerable.range(0, source.Count).select(index => source.get_Item(index))
      : iterate(source);
  return typedSequence(iEnumerable.of(element), from(read));
}

export function* integers(start: Integer, end: Integer): Generator<Integer> {
  for (let value = start; value < end; value++) yield value;
}

export function checkPositive(value: Integer, name: string): void {
  if (value > 0) return;
  throw outOfRange(name, value, `${name} ('${value}') must be a non-negative and non-zero value.`);
}

export function checkNonNegative(value: number, name: string): void {
  if (value < 0)
    throw outOfRange(name, value, `${name} ('${value}') must be a non-negative value.`);
}

const rangesPerProcessor = 3;

function createRanges(start: Integer, end: Integer, rangeSize?: Integer): Partitioner {
  if (end <= start) {
    throw outOfRange('toExclusive', end, `toExclusive ('${end}') must be greater than '${start}'.`);
  }
  if (rangeSize !== undefined) checkPositive(rangeSize, 'rangeSize');
  const [first, last] = [BigInt(start), BigInt(end)];
  const size =
    BigInt(rangeSize ?? (last - first) / BigInt(processorCount() * rangesPerProcessor)) || 1n;
  const [bound, convert] = typeof start === 'bigint' ? [longType, BigInt] : [intType, Number];
  const type = definitionOf('System.Tuple`2').of(bound, bound);
  function* ranges(): Generator<Value> {
    for (let low = first; low < last; low += size) {
      const tuple = type.allocate() as { init(...items: Value[]): Value };
      yield tuple.init(convert(low), convert(low + size < last ? low + size : last));
    }
  }
  return new Partitioner(type, { [Symbol.iterator]: ranges });
}

const name = 'System.Collections.Concurrent.Partitioner';
const partitionerType = defineGenericType({ name: `${name}\`1`, kind: 'class' });
const orderablePartitionerType = defineGenericType({
  name: 'System.Collections.Concurrent.OrderablePartitioner`1',
  kind: 'class',
  base: element => partitionerType.of(element),
});

defineType({
  name,
  kind: 'class',
  statics: {
    Create: createRanges,
    CreateFrom: (element: RuntimeType, source: Sequence | null) =>
      new Partitioner(element, checkNotNull(source, 'source')),
  },
});
