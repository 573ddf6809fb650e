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
    if (!name) continue;
    // A language's own form of a pack has the same name as the common one, and may build on it.
    const needed = withImports(chunk).filter(other => !base.includes(other));
    packs[name] = { ...packs[name], ...texts(needed) };
  }
  return { script: loader(texts(base), base[0].fileName), packs, files: sourceFiles(chunks) };
}

const entryOf = (language: string): string =>
  fileURLToPath(new URL(`../../src/app/languages/${language}/runtime/main.ts`, import.meta.url));

/** Serves a language's worker as `virtual:sandbox/<folder>`, and its packs under that path. */
export function sandboxWorker(): Plugin {
  const bundles = new Map<string, Promise<WorkerBundle>>();
  return {
    name: 'sandbox-worker',
    watchChange: () => bundles.clear(),
    resolveId: { filter: { id: /^virtual:sandbox/ }, handler: id => `\0${id}` },
    load: {
      filter: { id: /virtual:sandbox/ },
      async handler(id) {
        const [, language, pack] = id.split('/');
        const bundle = bundles.get(language) ?? bundleWorker(entryOf(language));
        bundles.set(language, bundle);
        const { script, packs, files } = await bundle;
        for (const file of files) this.addWatchFile(file);
        if (pack) return `export default ${JSON.stringify(packs[pack])};`;
        const imports = Object.keys(packs).map(
          name => `${name}: () => import('virtual:sandbox/${language}/${name}')`,
        );
        return `export const script = ${JSON.stringify(script)}, packs = { ${imports.join(', ')} };`;
      },
    },
  };
}
