// `db.Database`: SQL that the user wrote.
import type { DataContext } from '../../../../../providers/sql/data-context.ts';
import { readDate } from '../../../../../providers/sql/columns/date-text.ts';
import type { Row } from '../../../../../providers/sql/storage/identity-map.ts';
import { withoutNullable } from '../../core/boxing.ts';
import { checkNotNull, exception, invalidOperation, unsupported } from '../../core/failures.ts';
import { DotNetObject, objectType } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { iteratorMethod } from '../../core/sequences.ts';
import { displayName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import { listType } from '../../library/collections/list.ts';
import { asQueryable } from '../../library/linq/queryable.ts';
import { changing } from './errors.ts';
import { fromPlain, toStored } from './values.ts';

/** The provider takes a tagged template: the texts, and the values between them. */
function templateOf(sql: string | null, parameters: Value[]): [object, ...unknown[]] {
  const parts = checkNotNull(sql, 'sql').split(/\{(\d+)\}/);
  const texts = parts.filter((_, at) => at % 2 === 0).map(text => text.replace(/([{}])\1/g, '$1'));
  const values = parts.filter((_, at) => at % 2 === 1).map(index => parameters[Number(index)]);
  if (values.includes(undefined))
    throw exception(
      'FormatException',
      'Index (zero based) must be greater than or equal to zero and less than the size of the argument list.',
    );
  return [
    Object.assign(texts, { raw: texts }),
    ...values.map(value => toStored(objectType, value)),
  ];
}

const isNumber = (cell: unknown): boolean => typeof cell === 'number';

/** Gives the plain value of a cell, or undefined if the type cannot hold it. */
type CellReader = (cell: unknown) => unknown;

const cellReaders: Record<string, CellReader | undefined> = {
  'System.String': cell => (typeof cell === 'object' ? undefined : String(cell)),
  'System.Int32': cell => (Number.isInteger(cell) ? cell : undefined),
  'System.Int64': cell => (Number.isInteger(cell) ? cell : undefined),
  'System.Double': cell => (isNumber(cell) ? cell : undefined),
  'System.Decimal': cell => (isNumber(cell) ? cell : undefined),
  'System.Boolean': cell => (isNumber(cell) ? cell !== 0 : undefined),
  'System.DateTime': cell => readDate(cell as string, 'utc') ?? undefined,
};

const readerOf = (type: RuntimeType): CellReader | undefined =>
  cellReaders[withoutNullable(type).spec.name];

function readColumn(row: Row, name: string, type: RuntimeType): Value {
  const column = Object.keys(row).find(each => each.toLowerCase() === name.toLowerCase());
  if (column === undefined)
    throw invalidOperation(
      `The required column '${name}' was not present in the results of a 'FromSql' operation.`,
    );
  const read = readerOf(type);
  if (!read) throw unsupported(`reading a column as ${displayName(type)}`);
  const plain = row[column] === null ? null : read(row[column]);
  if (plain === undefined)
    throw invalidOperation(`The column '${column}' holds a value that is no ${displayName(type)}.`);
  return fromPlain(type, plain);
}

function readRow(row: Row, type: RuntimeType): Value {
  if (readerOf(type)) return readColumn(row, Object.keys(row)[0], type);
  const [constructor] = (type.spec.constructors?.(...type.typeArguments) ?? []).toSorted(
    (a, b) => a.parameters.length - b.parameters.length,
  );
  if (!constructor) throw unsupported(`reading a row as ${displayName(type)}`);
  const instance = type.allocate() as Record<string, Value>;
  const args = constructor.parameters.map(each => readColumn(row, each.name, each.type));
  Reflect.apply(instance[constructor.key] as () => void, instance, args);
  for (const { name, key, type: memberType, canWrite, attributes } of type.members) {
    const column = String(attributes?.Column?.[0] ?? name);
    if (canWrite && memberType.definition !== listType)
      instance[key] = readColumn(row, column, memberType);
  }
  return instance;
}

export class DatabaseFacade extends DotNetObject {
  readonly #context: DataContext;

  constructor(context: DataContext) {
    super();
    this.#context = context;
  }

  ExecuteSqlRaw(sql: string | null, parameters: Value[]): number {
    return changing(() => this.#context.executeCommand(...templateOf(sql, parameters)));
  }

  SqlQueryRaw(type: RuntimeType, sql: string | null, parameters: Value[]): Value {
    const template = templateOf(sql, parameters);
    const run = (): Value[] =>
      Array.from(
        changing(() => this.#context.executeQuery(...template)),
        row => readRow(row, type),
      );
    return asQueryable(
      type,
      iteratorMethod(type, () => run().values()),
    );
  }
}

defineType({
  name: 'Microsoft.EntityFrameworkCore.Infrastructure.DatabaseFacade',
  kind: 'class',
  class: DatabaseFacade,
});
