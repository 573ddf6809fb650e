import type { SqlData } from '../../../../../sandbox/packs/sql/install.ts';
import { startProvider } from '../../../../../sandbox/packs/sql/start-provider.ts';
import { startSqlite } from '../../../../../sandbox/packs/sql/start-sqlite.ts';
import type { RunContext } from '../../../../../sandbox/worker/language-runtime.ts';
import { engine } from './context.ts';
import { defineUserDatabase } from './user-databases.ts';

export async function install(
  context: RunContext,
  { wasm, databases = [] }: SqlData,
): Promise<void> {
  engine.sqlite = await startSqlite(wasm);
  engine.provider = startProvider(context);
  databases.forEach(defineUserDatabase);
}
