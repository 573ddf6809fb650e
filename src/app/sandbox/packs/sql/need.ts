import type { Program } from '../../../program/program.ts';
import { usesFile } from '../../../program/needed-files.ts';
import { useFiles } from '../../../files/store.ts';
import type { PackNeed } from '../pack.ts';
import type { DatabaseFile, SqlData } from './install.ts';
import { sqliteWasm } from './wasm.ts';

function databasesOf(program: Program): DatabaseFile[] {
  const { files } = useFiles.getState();
  return files.flatMap(({ name, tables }) =>
    tables && usesFile(program, name) ? [{ name, tables }] : [],
  );
}

export const need: PackNeed = {
  isNeeded: program =>
    program.uses.globals.includes('db') ||
    program.uses.members.includes('asQueryable') ||
    databasesOf(program).length > 0,

  loadData: async (program): Promise<SqlData> => ({
    databases: databasesOf(program),
    wasm: await sqliteWasm(),
  }),
};
