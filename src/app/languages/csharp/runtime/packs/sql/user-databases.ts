// The user's SQLite files. data/declare-files.ts declares them.
import type { Conversion, TableSchema } from '../../../../../data/files/table-schema.ts';
import type { DatabaseFile } from '../../../../../sandbox/packs/sql/install.ts';
import { openFile } from '../../../../../sandbox/packs/sql/start-sqlite.ts';
import { spellType } from '../../../data/spell-type.ts';
import { definitionOf } from '../../core/registry.ts';
import { databaseBytes, databaseClasses } from '../files/databases.ts';
import { defineDatabase, engine } from './context.ts';

const inUtc: Partial<Record<Conversion, Conversion>> = {
  date: 'date-utc',
  'day-first': 'day-first-utc',
  'month-first': 'month-first-utc',
};

/** A `DateTime` has no zone: it is the time as it is written, which is what reading it as UTC gives. */
const withoutZones = (table: TableSchema): TableSchema => ({
  ...table,
  columns: table.columns.map(({ conversion, ...column }) => ({
    ...column,
    conversion: conversion && (inUtc[conversion] ?? conversion),
  })),
});

export function defineUserDatabase({ name, tables }: DatabaseFile): void {
  const [database, bytes] = [databaseClasses.get(name), databaseBytes.get(name)];
  if (!database || !bytes) return;
  const properties = database.tables.map(table => ({
    ...table,
    rowType: definitionOf(`LinqLab.${spellType(table.row)}`).of(),
  }));
  defineDatabase(database.className, properties, () => ({
    name: `files.${name}`,
    tables: tables.map(withoutZones),
    open: () => openFile(engine.sqlite, bytes),
  }));
}
