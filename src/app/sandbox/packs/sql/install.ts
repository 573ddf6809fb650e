import { arrayOf, sourceOf } from '../../../../engine/host.ts';
import { DataContext } from '../../../providers/sql/data-context.ts';
import { Queryable } from '../../../providers/sql/queryable.ts';
import type { TableSchema } from '../../../data/files/table-schema.ts';
import { createShop, type Shop } from '../../../data/shop.ts';
import { addOperator } from '../../worker/extensions.ts';
import type { RunContext } from '../../worker/language-runtime.ts';
import { bundledDatabase, bundledTables } from './bundled.ts';
import { startProvider } from './start-provider.ts';
import { openFile, startSqlite } from './start-sqlite.ts';

export interface DatabaseFile {
  name: string;
  tables: TableSchema[];
}

export interface SqlData {
  wasm: ArrayBuffer;
  /** The SQLite files that the snippet uses. */
  databases?: DatabaseFile[];
}

/** The files pack has put the bytes of each database here. */
declare const files: Record<string, unknown>;

/** The data sets as they are before the snippet starts, whatever it does to its arrays later. */
function originalData(): (name: string) => unknown[] {
  const copies = new Map<string, unknown[]>();
  for (const { name } of bundledTables) {
    // The shop's tables are lazy getters, and are skipped here unless the run replaced their rows.
    const rows: unknown = Object.getOwnPropertyDescriptor(globalThis, name)?.value;
    if (Array.isArray(rows)) copies.set(name, structuredClone(rows));
  }
  let shop: Shop | undefined;
  return name => copies.get(name) ?? (shop ??= createShop())[name as keyof Shop];
}

export async function install(
  context: RunContext,
  { wasm, databases = [] }: SqlData,
): Promise<void> {
  const sqlite = await startSqlite(wasm);
  const provider = startProvider(context);

  Object.assign(globalThis, {
    db: new DataContext(provider, bundledDatabase(sqlite, originalData())),
  });
  for (const { name, tables } of databases) {
    const bytes = files[name] as Uint8Array;
    files[name] = new DataContext(provider, {
      name: `files.${name}`,
      tables,
      open: () => openFile(sqlite, bytes),
    });
  }
  addOperator('asQueryable', function () {
    // Every call on one array then shares one table.
    const source = arrayOf(sourceOf(this, 'source')) ?? this;
    return new Queryable(provider, provider.sequenceOfArray(source));
  });
}
