// The bundled data sets as C# values. data/declare-data-sets.ts declares them.
import * as collections from '../../../../../data/collections.ts';
import { type DataType, listOf, type RecordType } from '../../../../../data/data-type.ts';
import { createShop } from '../../../../../data/shop.ts';
import { dataSets, rowClasses } from '../../../data/data-sets.ts';
import { propertyNames } from '../../../data/property-names.ts';
import { host, perRun } from '../../core/host.ts';
import { nullableType } from '../../core/nullable.ts';
import { DotNetObject } from '../../core/objects.ts';
import { definitionOf } from '../../core/registry.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { List, listType } from '../collections/list.ts';
import { ticksPerMillisecond, unixEpochDay } from '../dates/calendar.ts';
import { DateTime, dateTimeType } from '../dates/date-time.ts';
import { Decimal } from '../numbers/decimal.ts';
import { decimalType, doubleType, intType } from '../numbers/types.ts';
import { stringType } from '../text/string.ts';

/** A C# type, and how a plain value becomes one of its values. */
export interface Mapping {
  type: RuntimeType;
  convert(value: never): Value;
}

/** Is asked first. The user's files have more kinds of value than the bundled data. */
type OwnMapping = (data: DataType) => Mapping | undefined;

type Row = Record<string, never>;

const msPerDay = 86_400_000;

const unchanged = (value: Value): Value => value;

const decimals = new Map<number, Decimal>();

/** The conversion is slow, and thousands of order lines share a few prices. */
function toDecimal(value: number): Decimal {
  const decimal = decimals.get(value) ?? Decimal.fromDouble(value);
  decimals.set(value, decimal);
  return decimal;
}

/** By its fields in UTC, so that a shared query has one answer everywhere. */
export const toDateTime = (date: Date): DateTime =>
  DateTime.of(
    unixEpochDay + Math.trunc(+date / msPerDay),
    (+date % msPerDay) * ticksPerMillisecond,
  );

function recordMapping({ name, fields }: RecordType, own?: OwnMapping): Mapping {
  const type = definitionOf(`LinqLab.${name}`).of();
  const properties = fields.map((field, index) => ({
    from: field.name,
    to: type.members[index].key,
    convert: mappingOf(field.type, own).convert,
  }));
  function convert(row: Row): Value {
    const instance = type.allocate() as Record<string, Value>;
    for (const { from, to, convert } of properties)
      instance[to] = convert(Object.hasOwn(row, from) ? row[from] : (null as never));
    return instance;
  }
  return { type, convert };
}

export function mappingOf(data: DataType, own?: OwnMapping): Mapping {
  const mapping = own?.(data);
  if (mapping) return mapping;
  switch (data.kind) {
    case 'text':
      return { type: stringType, convert: unchanged };
    case 'integer':
      return { type: intType, convert: unchanged };
    case 'real':
      return { type: doubleType, convert: unchanged };
    case 'decimal':
      return { type: decimalType, convert: toDecimal };
    case 'date':
      return { type: dateTimeType, convert: toDateTime };
    case 'nullable': {
      const { type, convert } = mappingOf(data.type, own);
      return {
        type: type.isValueType ? nullableType.of(type) : type,
        convert: value => (value == null ? null : convert(value)),
      };
    }
    case 'list': {
      const { type, convert } = mappingOf(data.item, own);
      return {
        type: listType.of(type),
        convert: (items: never[]) => new List(type, items.map(convert)),
      };
    }
    case 'record':
      return recordMapping(data, own);
    default:
      throw new Error(`No bundled data set has a value of the kind ${data.kind}.`);
  }
}

export function defineRowClass({ name, fields }: RecordType, own?: OwnMapping): void {
  defineType({
    name: `LinqLab.${name}`,
    kind: 'class',
    class: class extends DotNetObject {
      [property: string]: Value;

      constructor() {
        super();
        for (const { key, type } of this.runtimeType.members) this[key] = type.defaultValue();
      }
    },
    constructors: () => [{ key: 'init', parameters: [] }],
    members: () =>
      propertyNames(fields.map(field => field.name)).map((key, index) => ({
        name: key,
        key,
        type: mappingOf(fields[index].type, own).type,
        canWrite: true,
        attributes: { Column: [fields[index].name] },
      })),
  });
}

for (const record of rowClasses) defineRowClass(record);

const shop = perRun(createShop);
/** Its type comes with the SQL pack. */
const database = perRun(() => definitionOf('LinqLab.Sql.BundledDatabase').of().allocate());
const lists = perRun(() => new Map<string, Value>());

export const rowsOf = (name: string): unknown[] =>
  host().data?.[name] ?? Reflect.get(collections, name) ?? Reflect.get(shop(), name);

/** A set is built when it is first used. */
function dataSet(name: string, row: DataType): Value {
  const build = (): Value => mappingOf(listOf(row)).convert(rowsOf(name) as never);
  if (!lists().has(name)) lists().set(name, host().untimed?.(build) ?? build());
  return lists().get(name);
}

defineType({
  name: 'LinqLab.Data',
  kind: 'class',
  statics: {
    ...Object.fromEntries(
      dataSets.flatMap(({ name, row }) => [
        [name, () => dataSet(name, row)],
        [`set_${name}`, (list: Value) => void lists().set(name, list)],
      ]),
    ),
    db: () => database(),
  },
});
