import { normalizePath, type Plugin } from 'vite';

/** Serves modules whose default export is made at build time from the files in a folder. */
export function virtualJson(
  name: string,
  folder: string,
  modules: Record<string, () => unknown>,
): Plugin {
  return {
    name,
    resolveId: id => (Object.hasOwn(modules, id) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith('\0') || !Object.hasOwn(modules, id.slice(1))) return undefined;
      return `export default ${JSON.stringify(await modules[id.slice(1)]())};`;
    },
    hotUpdate({ file }) {
      if (!file.startsWith(normalizePath(folder))) return undefined;
      const graph = this.environment.moduleGraph;
      return Object.keys(modules).flatMap(id => graph.getModuleById(`\0${id}`) ?? []);
    },
  };
}
