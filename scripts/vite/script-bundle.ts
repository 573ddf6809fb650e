import { build, type Plugin, type Rolldown } from 'vite';

const suffix = '?script';

/** Bundles a module and all that it imports into one classic script. */
export async function bundleScript(entry: string): Promise<{ code: string; files: string[] }> {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      lib: { entry, formats: ['iife'], name: 'script' },
      // Dumps show the names of classes. Strict mode keeps `this` a primitive in `(1).dump()`.
      rolldownOptions: { output: { keepNames: true, strict: true } },
    },
  });
  const [chunk] = (result as Rolldown.RolldownOutput[])[0].output;
  return { code: chunk.code, files: chunk.moduleIds.filter(id => !id.startsWith('\0')) };
}

/** `import source from './x.ts?script'` gives text for the sandbox, which can load no URL. */
export function scriptBundle(): Plugin {
  return {
    name: 'script-bundle',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(suffix)) return undefined;
      const { code, files } = await bundleScript(id.slice(0, -suffix.length));
      for (const file of files) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
