import type { PackName } from '../../program/program.ts';
import type { LoadedPack } from '../packs/pack.ts';
import type { LanguageRuntime, PackModule, RunContext } from './language-runtime.ts';

/** Where the bundle's loader looks for the code behind an `import()`. */
declare const __linqLabChunks: Record<string, string>;

const modules: Record<PackName, () => Promise<PackModule>> = {
  chart: () => import('../packs/chart/install.ts'),
  files: () => import('../packs/files/install.ts'),
  parallel: () => import('../packs/parallel/install.ts'),
  sql: () => import('../packs/sql/install.ts'),
  trace: () => import('../packs/trace/install.ts'),
  xml: () => import('../packs/xml/install.ts'),
};

export async function installPacks(
  packs: LoadedPack[],
  context: RunContext,
  runtime: LanguageRuntime,
): Promise<void> {
  for (const { name, chunks, data } of packs) {
    Object.assign(__linqLabChunks, chunks);
    const load = runtime.packs?.[name] ?? modules[name];
    await (await load()).install(context, data as never);
  }
}
