import type { Plugin } from 'vite';
import type { Typings } from '../../../src/app/languages/typescript/service/project.ts';
import { emitDeclarations } from './typings/declarations.ts';
import { declareExtensions } from './typings/extensions.ts';
import {
  declareGlobals,
  engineModule,
  enumerableModule,
  globalsModule,
} from './typings/globals.ts';
import { readLibs } from './typings/libs.ts';
import { packExtensions, packOperatorsModule } from './typings/packs.ts';

const moduleId = 'virtual:snippet-typings';
const resolvedId = `\0${moduleId}`;

function generate(): { typings: Typings; sources: string[] } {
  const libs = readLibs();
  const { files, exportNames, sources } = emitDeclarations([
    engineModule,
    globalsModule,
    packOperatorsModule,
  ]);
  const enumerable = `/${enumerableModule}.d.ts`;
  // Appended, so that the copied signatures find the types that they name.
  files[enumerable] += declareExtensions(files[enumerable], Object.values(libs)) + packExtensions;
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
    resolveId: id => (id === moduleId ? resolvedId : undefined),
    load(id) {
      if (id !== resolvedId) return undefined;
      const { typings, sources } = generate();
      for (const source of sources) this.addWatchFile(source);
      return `export default ${JSON.stringify(typings)};`;
    },
  });
  // A production build bundles workers with plugins of their own.
  return { ...loader(), config: () => ({ worker: { plugins: () => [loader()] } }) };
}
