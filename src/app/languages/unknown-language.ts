import type { LanguageId } from '../program/source.ts';
import type { Language } from './language.ts';

/** Shows, edits and saves a snippet as plain text, and says why it cannot run. */
export function unknownLanguage(id: LanguageId): Language {
  const message = `This snippet is in a language (${id}) that this version of LINQ Lab does not have. Update LINQ Lab to run it.`;
  return {
    id,
    name: id,
    fileExtensions: ['txt'],
    features: [],
    examples: { query: '', dump: '' },
    compiler: {
      isReady: true,
      load: async () => {},
      compile: async () => ({ compilation: { ok: false, errors: [{ message }] }, compileMs: 0 }),
    },
    loadSandbox: () => Promise.reject(new Error(message)),
    loadEditorSupport: async () => ({
      configuration: {},
      grammar: { tokenizer: { root: [] } },
      indentSize: 2,
      findContextualKeywords: () => [],
    }),
    loadDisplay: async () => ({
      highlight: text => [{ text, colour: undefined }],
      spellFieldType: ({ type }) => type.kind,
    }),
  };
}
