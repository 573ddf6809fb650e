import type { TableSchema } from '../../../../../data/files/table-schema.ts';
import type { Expression } from '../../../../../program/expression.ts';
import type { Table } from '../../../../../providers/sql/data-context.ts';
import type { Provider } from '../../../../../providers/sql/provider.ts';
import { badArgument, checkNotNull, unsupported } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import {
  defineGenericType,
  type RuntimeType,
  type TypeDefinition,
} from '../../core/runtime-type.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { iQueryable } from '../../library/linq/queryable.ts';
import { ValueTask } from '../../library/tasks/awaitables.ts';
import type { CancellationToken } from '../../library/tasks/cancellation.ts';
import { Task } from '../../library/tasks/task.ts';
import { completedTask } from './async.ts';
import { changing } from './errors.ts';
import { functionOf } from './lambdas.ts';
import { DatabaseQuery } from './query.ts';
import { entities, fromPlain, toStored } from './values.ts';

function columnEquals(column: string, value: unknown): () => void {
  const row: Expression = { kind: 'variable', name: 'row' };
  const body: Expression = {
    kind: 'equality',
    rule: 'loose',
    left: { kind: 'member', object: row, key: { kind: 'constant', value: column } },
    right: { kind: 'captured', reader: 0, name: column },
  };
  return functionOf({ kind: 'lambda', parameters: ['row'], body, text: 'Find(…)' }, [() => value]);
}

export class DbSet extends DatabaseQuery {
  declare readonly plain: Table;
  readonly #schema: TableSchema;

  constructor(provider: Provider, table: Table, element: RuntimeType, schema: TableSchema) {
    super(provider, table, element);
    this.#schema = schema;
  }

  override get runtimeType(): RuntimeType {
    return dbSetType.of(this.element);
  }

  Add(entity: object | null): void {
    const row = entities.rowFor(this.element, checkNotNull(entity, 'entity'), this.#schema);
    changing(() => this.plain.insertOnSubmit(row));
  }

  AddAsync(entity: object | null, token: CancellationToken): ValueTask {
    token.ThrowIfCancellationRequested();
    this.Add(entity);
    const task = new Task();
    task.succeed(null);
    return ValueTask.of(task);
  }

  AddRange(all: Sequence<object> | null): void {
    for (const entity of [...checkNotNull(all, 'entities')]) this.Add(entity);
  }

  Remove(entity: object | null): void {
    const row = this.#rowOf(entity, 'Remove');
    changing(() => this.plain.deleteOnSubmit(row));
  }

  RemoveRange(all: Sequence<object> | null): void {
    for (const entity of [...checkNotNull(all, 'entities')]) this.Remove(entity);
  }

  Update(entity: object | null): void {
    this.#rowOf(entity, 'Update');
  }

  Find(values: Value[] | null): Value {
    const { key } = this.#schema;
    if (values === null) return null;
    if (values.length !== key.length)
      throw badArgument(
        `The key of this table has ${key.length} part(s), but Find was given ${values.length}.`,
      );
    const matches = key.reduce<DatabaseQuery>(
      (query, column, at) =>
        query.derive(
          query.call('Where', columnEquals(column, toStored(objectType, values[at]))),
          this.element,
        ),
      this,
    );
    return fromPlain(this.element, matches.call('FirstOrDefault'));
  }

  FindAsync(values: Value[] | null): ValueTask {
    return ValueTask.of(completedTask(undefined, () => [this.element, this.Find(values)]));
  }

  #rowOf(entity: object | null, method: string): object {
    const row = entities.trackedRowOf(checkNotNull(entity, 'entity'));
    if (!row)
      throw unsupported(
        `${method} of an object that no tracking query gave; fetch it with Find first`,
      );
    return row;
  }
}

const dbSetType: TypeDefinition = defineGenericType({
  name: 'Microsoft.EntityFrameworkCore.DbSet`1',
  kind: 'class',
  class: DbSet,
  interfaces: type => [iQueryable.of(type)],
});
