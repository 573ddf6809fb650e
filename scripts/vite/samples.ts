import type { Plugin } from 'vite';
import { readContents, readSamples, sampleLanguages, samplesFolder } from './read-samples.ts';
import { compileSamples } from './typescript/sample-programs.ts';
import { virtualJson } from './virtual-json.ts';

const codeById = (language: string): Record<string, string> =>
  Object.fromEntries(readSamples(language).map(({ id, code }) => [id, code]));

const welcomeCode = (): Record<string, string> =>
  Object.fromEntries(sampleLanguages.map(language => [language, readSamples(language)[0].code]));

/** Serves the samples, and the programs that let TypeScript's run before its compiler has loaded. */
export function samples(): Plugin {
  return virtualJson('samples', samplesFolder, {
    'virtual:sample-contents': readContents,
    'virtual:sample-code/welcome': welcomeCode,
    ...Object.fromEntries(
      sampleLanguages.map(id => [`virtual:sample-code/${id}`, () => codeById(id)]),
    ),
    'virtual:sample-programs/welcome': () => compileSamples(readSamples().slice(0, 1)),
    'virtual:sample-programs/all': () => compileSamples(readSamples()),
  });
}
