import type { PackNeed } from '../pack.ts';
import type { SqlData } from './install.ts';
import { sqliteWasm } from './wasm.ts';

export const need: PackNeed = {
  isNeeded: ({ uses }) => uses.globals.includes('db') || uses.members.includes('asQueryable'),
  loadData: async (): Promise<SqlData> => ({ wasm: await sqliteWasm() }),
};
