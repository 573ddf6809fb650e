import { fileURLToPath } from 'node:url';
import type { Plugin, Rolldown } from 'vite';
import { bundleChunks, sourceFiles } from './script-bundle.ts';

export interface WorkerBundle {
  /** The classic script that every run starts from. */
  script: string;
  /** For each pack, the chunks that the script lacks, by file name. */
  packs: Record<string, Record<string, string>>;
  files: string[];
}

/** Links CommonJS chunks that come as text, so that a pack shares the worker's own modules. */
const loader = (chunks: Record<string, string>, entry: string): string => `(() => {
const texts = globalThis.__linqLabChunks = ${JSON.stringify(chunks)}, modules = {};
const require = path => {
  const name = path.replace('./', '');
  if (!modules[name]) {
    const module = modules[name] = { exports: {} };
    new Function('module', 'exports', 'require', texts[name])(module, module.exports, require);
  }
  return modules[name].exports;
};
require(${JSON.stringify(entry)});
})();`;

export async function bundleWorker(entry: string): Promise<WorkerBundle> {
  const chunks = await bundleChunks(entry, 'cjs');
  const withImports = (start: Rolldown.OutputChunk): Rolldown.OutputChunk[] => {
    const found = new Set([start]);
    for (const { imports } of found) {
      for (const chunk of chunks) if (imports.includes(chunk.fileName)) found.add(chunk);
    }
    return [...found];
  };
  const texts = (some: Rolldown.OutputChunk[]): Record<string, string> =>
    Object.fromEntries(some.map(({ fileName, code }) => [fileName, code]));

  const base = chunks.filter(chunk => chunk.isEntry).flatMap(withImports);
  const packs: WorkerBundle['packs'] = {};
  for (const chunk of chunks) {
    const name = chunk.moduleIds
      .map(id => /\/packs\/(\w+)\/install\.ts$/.exec(id)?.[1])
      .find(Boolean);
    if (name) packs[name] = texts(withImports(chunk).filter(other => !base.includes(other)));
  }
  return { script: loader(texts(base), base[0].fileName), packs, files: sourceFiles(chunks) };
}

const workerEntry = fileURLToPath(new URL('../../src/app/sandbox/worker/main.ts', import.meta.url));

/** Serves the worker as `virtual:sandbox`, and each pack as `virtual:sandbox/<name>`. */
export function sandboxWorker(): Plugin {
  let bundle: Promise<WorkerBundle> | undefined;
  return {
    name: 'sandbox-worker',
    watchChange: () => void (bundle = undefined),
    resolveId: { filter: { id: /^virtual:sandbox/ }, handler: id => `\0${id}` },
    load: {
      filter: { id: /virtual:sandbox/ },
      async handler(id) {
        const { script, packs, files } = await (bundle ??= bundleWorker(workerEntry));
        for (const file of files) this.addWatchFile(file);
        const [, pack] = id.split('/');
        if (!pack) {
          const imports = Object.keys(packs).map(
            name => `${name}: () => import('virtual:sandbox/${name}')`,
          );
          return `export const script = ${JSON.stringify(script)}, packs = { ${imports.join(', ')} };`;
        }
        return `export default ${JSON.stringify(packs[pack])};`;
      },
    },
  };
}
