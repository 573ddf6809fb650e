import type { Plugin } from 'vite';
import type { Typings } from '../../src/app/editor/language/types.ts';
import { emitDeclarations } from './snippet-typings/declarations.ts';
import { declareExtensions } from './snippet-typings/extensions.ts';
import { declareGlobals, ENGINE, ENUMERABLE, GLOBALS } from './snippet-typings/globals.ts';
import { readLibs } from './snippet-typings/libs.ts';
import { PACK_EXTENSIONS, PACK_OPERATORS } from './snippet-typings/packs.ts';

const MODULE_ID = 'virtual:snippet-typings';
const RESOLVED_ID = `\0${MODULE_ID}`;

function generate(): { typings: Typings; sources: string[] } {
  const libs = readLibs();
  const { files, exportNames, sources } = emitDeclarations([ENGINE, GLOBALS, PACK_OPERATORS]);
  const enumerable = `/${ENUMERABLE}.d.ts`;
  // Appended, so that the copied signatures find the types that they name.
  files[enumerable] += declareExtensions(files[enumerable], Object.values(libs)) + PACK_EXTENSIONS;
  return { typings: { ...libs, ...files, ...declareGlobals(exportNames) }, sources };
}

/** Every `.d.ts` file that a snippet is checked against, by path, generated from the source. */
export function generateSnippetTypings(): Typings {
  return generate().typings;
}

/** Serves those files to the language worker as `virtual:snippet-typings`. */
export function snippetTypings(): Plugin {
  const loader = (): Plugin => ({
    name: 'snippet-typings',
    resolveId: id => (id === MODULE_ID ? RESOLVED_ID : undefined),
    load(id) {
      if (id !== RESOLVED_ID) return undefined;
      const { typings, sources } = generate();
      for (const source of sources) this.addWatchFile(source);
      return `export default ${JSON.stringify(typings)};`;
    },
  });
  // A production build bundles workers with plugins of their own.
  return { ...loader(), config: () => ({ worker: { plugins: () => [loader()] } }) };
}
