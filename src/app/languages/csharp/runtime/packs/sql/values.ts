// C#'s values as the provider's plain ones, and back. Only a value's type tells which it is.
import { Grouping } from '../../../../../../engine/index.ts';
import { Untranslatable } from '../../../../../providers/sql/errors.ts';
import type { Row } from '../../../../../providers/sql/storage/identity-map.ts';
import { Inexact } from '../../../../../providers/sql/translate/deferred.ts';
import { arrayOf, typedArray } from '../../core/arrays.ts';
import { Box, box, withoutNullable } from '../../core/boxing.ts';
import { invalidOperation, overflow } from '../../core/failures.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import { DotNetObject, objectType, readMember } from '../../core/objects.ts';
import type { Instance, RuntimeType } from '../../core/runtime-type.ts';
import { iterate, iteratorMethod, type Sequence, typedSequence } from '../../core/sequences.ts';
import type { InstanceClass, Value } from '../../core/type-spec.ts';
import { defaultEqualityComparer } from '../../library/collections/comparers.ts';
import { KeyValuePair, keyValuePairType } from '../../library/collections/key-value-pair.ts';
import { listOf, listType } from '../../library/collections/list.ts';
import { ticksPerMillisecond, unixEpochDay } from '../../library/dates/calendar.ts';
import { DateTime } from '../../library/dates/date-time.ts';
import { TimeSpan } from '../../library/dates/time-span.ts';
import { toDateTime } from '../../library/linq-lab/data.ts';
import { groupingType, iGrouping } from '../../library/linq/groups.ts';
import { asQueryable } from '../../library/linq/queryable.ts';
import { Decimal } from '../../library/numbers/decimal.ts';
import { byteType, doubleType, longType } from '../../library/numbers/types.ts';
import { Entities, isEntityType } from './entities.ts';

/** A C# value that holds its plain form, as a query does. */
export interface Wrapper {
  readonly plain: object;
}

const msPerDay = 86_400_000;

/** What each plain object was made from, so that it comes back as itself. */
const originals = new WeakMap<object, Value>();

export const entities = new Entities({ toStored, fromPlain });

function decimalToPlain(value: Decimal): number | Inexact {
  const nearest = value.toDouble();
  const rounded = Decimal.fromDouble(nearest);
  return rounded.compare(value) === 0 ? nearest : new Inexact(value, rounded.toDouble());
}

function longToPlain(value: bigint): number {
  if (Number.isSafeInteger(Number(value))) return Number(value);
  throw new Untranslatable('a long reaches or leaves SQLite whole only up to 2⁵³');
}

const elementOf = (type: RuntimeType): RuntimeType | undefined =>
  (type.spec.kind === 'array' ? type : type.supertypeNamed(iEnumerable.spec.name))
    ?.typeArguments[0];

function objectToPlain(type: RuntimeType, value: object): object {
  if (value instanceof DateTime)
    return new Date((value.dayNumber - unixEpochDay) * msPerDay + value.time / ticksPerMillisecond);
  if ('plain' in value) return (value as Wrapper).plain;
  if (type.spec.kind === 'anonymous')
    return Object.fromEntries(
      type.members.map(each => [each.name, toPlain(each.type, readMember(value, each))]),
    );
  if (isEntityType(type)) return entities.rowOf(value) ?? value;

  const element = elementOf(type);
  if (!element) return value;
  if (element === byteType) return Uint8Array.from(value as Iterable<number>);
  if ('Comparer' in value && value.Comparer !== defaultEqualityComparer(element))
    throw new Untranslatable(
      "the database compares in its own way, and cannot call this collection's comparer",
    );
  return Array.from(iterate(value as Sequence), item => toPlain(element, item));
}

export function toPlain(declared: RuntimeType, value: Value): unknown {
  if (typeof value === 'bigint') return longToPlain(value);
  if (typeof value !== 'object' || value === null) return value;
  const type = withoutNullable(declared);
  // A boxed value has no SQL, and only passes through.
  if (type === objectType) return value;
  if (value instanceof Decimal) return decimalToPlain(value);
  if (value instanceof TimeSpan) return value.TotalMilliseconds;
  const plain = objectToPlain(type, value);
  if (plain !== value) originals.set(plain, value);
  return plain;
}

/** As a column or a parameter takes it: unboxed, and rounded to what SQLite keeps. */
export function toStored(type: RuntimeType, value: Value): unknown {
  if (value instanceof Box) return toStored(value.type, value.value);
  const isObject = type === objectType && value !== null;
  const plain = toPlain(isObject ? (value as Instance).runtimeType : type, value);
  return plain instanceof Inexact ? plain.nearest : plain;
}

function numberFromPlain({ spec }: RuntimeType, value: number): Value {
  if (spec.name === 'System.TimeSpan')
    return TimeSpan.of(BigInt(Math.round(value)) * BigInt(ticksPerMillisecond));
  switch (spec.keyword ?? spec.enumeration?.underlying.spec.keyword) {
    case 'object':
      return Number.isSafeInteger(value) ? box(longType, BigInt(value)) : box(doubleType, value);
    case 'decimal':
      return Decimal.fromDouble(value);
    case 'long':
    case 'ulong':
      return BigInt(longToPlain(BigInt(value)));
    case 'int':
      // Only a sum gets here unchecked.
      if (value !== (value | 0)) throw overflow();
      return value | 0;
    default:
      return value;
  }
}

function sequenceFromPlain(
  type: RuntimeType,
  element: RuntimeType,
  plain: Iterable<unknown>,
): Value {
  const items = Array.from(plain, item => fromPlain(element, item));
  if (type.spec.kind === 'array') return typedArray(type, items);
  if (type.definition === listType) return listOf(element, items);
  if (type.definition === iGrouping) {
    const [keyType] = type.typeArguments;
    const key = fromPlain(keyType, (plain as Grouping<unknown, unknown>).key);
    return typedSequence(groupingType.of(keyType, element), new Grouping(key, items));
  }
  if (type.supertypeNamed('System.Linq.IQueryable`1')) return asQueryable(element, items);
  return type.definition === iEnumerable
    ? iteratorMethod(element, () => items.values())
    : listOf(element, items);
}

/** The fields are those that lowering/trees/creation.ts lists. */
function instanceFromPlain(type: RuntimeType, { new: key, ...fields }: Row): Value {
  const instance = type.allocate() as Record<string, Value>;
  const constructor = type.spec
    .constructors?.(...type.typeArguments)
    .find(each => each.key === key);
  const entries = Object.entries(fields);
  if (constructor) {
    const args = constructor.parameters.map(parameter =>
      fromPlain(parameter.type, entries.shift()?.[1]),
    );
    Reflect.apply(instance[constructor.key] as () => void, instance, args);
  }
  for (const [name, value] of entries) {
    const member = type.members.find(each => each.name === name);
    if (member) instance[member.key] = fromPlain(member.type, value);
  }
  return instance;
}

function objectFromPlain(type: RuntimeType, plain: object): Value {
  if (plain instanceof Date) return toDateTime(plain);
  if (isEntityType(type)) return entities.entityOf(type, plain as Row);
  if (type.definition === keyValuePairType) {
    const [key, value] = type.typeArguments.map((part, at) =>
      fromPlain(part, (plain as unknown[])[at]),
    );
    return KeyValuePair.of(type, key, value);
  }
  const element = elementOf(type);
  if (element) return sequenceFromPlain(type, element, plain as Iterable<unknown>);
  if (type.spec.kind !== 'anonymous') return instanceFromPlain(type, plain as Row);
  const values = type.members.map(each => fromPlain(each.type, (plain as Row)[each.name]));
  return Reflect.construct(type.spec.class as InstanceClass, [type, ...values]);
}

export function fromPlain(declared: RuntimeType, plain: unknown): Value {
  const type = withoutNullable(declared);
  // The provider gives NaN for a calculation on null.
  const isMissing =
    plain == null || (Number.isNaN(plain) && (type !== declared || type.spec.keyword !== 'double'));
  if (isMissing) {
    if (type !== declared || !type.isValueType) return null;
    throw Object.assign(invalidOperation('Nullable object must have a value.'), {
      advice: `The database found nothing here, as on the missing side of a join or for the Max of no rows. Cast to a nullable type inside the query, as in (${type.spec.keyword ?? 'DateTime'}?).`,
    });
  }
  if (typeof plain === 'number') return numberFromPlain(type, plain);
  if (typeof plain !== 'object') return plain;
  if (plain instanceof Inexact) return plain.exact;
  if (originals.has(plain)) return originals.get(plain);
  if (plain instanceof Uint8Array) return arrayOf(byteType, [...plain]);
  const isUnchanged =
    plain instanceof DotNetObject || plain instanceof Error || type === objectType;
  return isUnchanged ? plain : objectFromPlain(type, plain);
}
