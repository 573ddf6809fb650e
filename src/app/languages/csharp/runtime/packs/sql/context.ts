// A database as C# sees it. data/declare-data-sets.ts declares `db`.
import type { SqlJsStatic } from 'sql.js';
import type { TableSchema } from '../../../../../data/files/table-schema.ts';
import { DataContext, type Table } from '../../../../../providers/sql/data-context.ts';
import type { Provider } from '../../../../../providers/sql/provider.ts';
import type { DatabaseDefinition } from '../../../../../providers/sql/storage/store.ts';
import { bundledDatabase } from '../../../../../sandbox/packs/sql/bundled.ts';
import { dataSets } from '../../../data/data-sets.ts';
import { propertyName } from '../../../data/spell-type.ts';
import { checkNotNull, invalidOperation } from '../../core/failures.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType, type Instance, type RuntimeType } from '../../core/runtime-type.ts';
import { displayName } from '../../core/type-names.ts';
import { mappingOf, rowsOf } from '../../library/linq-lab/data.ts';
import { iQueryable } from '../../library/linq/queryable.ts';
import { intType } from '../../library/numbers/types.ts';
import type { CancellationToken } from '../../library/tasks/cancellation.ts';
import type { Task } from '../../library/tasks/task.ts';
import { completedTask } from './async.ts';
import { DbSet } from './db-set.ts';
import { saving } from './errors.ts';
import { DatabaseFacade } from './raw-sql.ts';
import { entities } from './values.ts';

/** The pack sets these when it is installed. */
export const engine = {} as { sqlite: SqlJsStatic; provider: Provider };

class Context extends DotNetObject {
  readonly #definition: DatabaseDefinition;
  readonly #context: DataContext;
  readonly #sets = new Map<RuntimeType, DbSet>();

  constructor(definition: DatabaseDefinition) {
    super();
    this.#definition = definition;
    this.#context = new DataContext(engine.provider, definition);
  }

  get Database(): DatabaseFacade {
    return new DatabaseFacade(this.#context);
  }

  Add(entity: Instance | null): void {
    this.#setOf(entity).Add(entity);
  }

  Remove(entity: Instance | null): void {
    this.#setOf(entity).Remove(entity);
  }

  SaveChanges(): number {
    entities.checkListsAreUnchanged();
    const count = Object.values(this.#context.getChangeSet()).flat().length;
    saving(() => this.#context.submitChanges());
    return count;
  }

  SaveChangesAsync(token: CancellationToken): Task {
    return completedTask(token, () => [intType, this.SaveChanges()]);
  }

  protected addTable(name: string, element: RuntimeType): DbSet {
    const schema = this.#definition.tables.find(table => table.name === name) as TableSchema;
    const set = new DbSet(
      engine.provider,
      Reflect.get(this.#context, name) as Table,
      element,
      schema,
    );
    this.#sets.set(element, set);
    return set;
  }

  #setOf(entity: Instance | null): DbSet {
    const { runtimeType } = checkNotNull(entity, 'entity');
    const set = typeof entity === 'object' && this.#sets.get(runtimeType);
    if (!set) throw invalidOperation(`This database has no table of ${displayName(runtimeType)}.`);
    return set;
  }
}

const contextType = defineType({ name: 'LinqLab.Sql.DataContext', kind: 'class', class: Context });

export interface TableProperty {
  name: string;
  property: string;
  rowType: RuntimeType;
}

/** Defines the class of one database, which has a property for each table. */
export function defineDatabase(
  className: string,
  tables: TableProperty[],
  define: () => DatabaseDefinition,
): void {
  class Database extends Context {
    readonly #sets = tables.map(({ name, rowType }) => this.addTable(name, rowType));

    constructor() {
      super(define());
    }

    static {
      tables.forEach(({ property }, at) =>
        Object.defineProperty(this.prototype, property, {
          get(this: Database) {
            return this.#sets[at];
          },
        }),
      );
    }
  }
  defineType({
    name: `LinqLab.Sql.${className}`,
    kind: 'class',
    class: Database,
    base: () => contextType,
    members: () =>
      tables.map(({ property, rowType }) => ({
        name: property,
        key: property,
        type: iQueryable.of(rowType),
      })),
  });
}

defineDatabase(
  'BundledDatabase',
  dataSets.map(({ name, row }) => ({
    name,
    property: propertyName(name),
    rowType: mappingOf(row).type,
  })),
  () => bundledDatabase(engine.sqlite, rowsOf),
);
