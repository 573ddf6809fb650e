import { build, type Plugin, type Rolldown } from 'vite';

const suffix = '?script';

/** Bundles for the sandbox, which can load no URL and so gets all of its code as text. */
export async function bundleChunks(
  entry: string,
  format: 'iife' | 'cjs',
): Promise<Rolldown.OutputChunk[]> {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    plugins: [scriptBundle()],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry, formats: [format], name: 'script' },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        // Dumps show the names of classes. Strict mode keeps `this` a primitive in `(1).dump()`.
        output: { keepNames: true, strict: true, dynamicImportInCjs: false },
      },
    },
  });
  return (result as Rolldown.RolldownOutput[])[0].output.filter(file => file.type === 'chunk');
}

export const sourceFiles = (chunks: Rolldown.OutputChunk[]): string[] =>
  chunks.flatMap(chunk => chunk.moduleIds).filter(id => !/^\0|\?/.test(id));

/** `import source from './x.ts?script'` gives that module, bundled, as one classic script. */
export function scriptBundle(): Plugin {
  return {
    name: 'script-bundle',
    enforce: 'pre',
    load: {
      filter: { id: /\?script$/ },
      async handler(id) {
        const chunks = await bundleChunks(id.slice(0, -suffix.length), 'iife');
        for (const file of sourceFiles(chunks)) this.addWatchFile(file);
        return `export default ${JSON.stringify(chunks[0].code)};`;
      },
    },
  };
}
