import { conf, language } from 'monaco-editor/languages/definitions/typescript/typescript.js';
import type { EditorSupport } from '../language.ts';
import { translate } from './query/index.ts';

// Monaco's grammar knows only ASCII names, and cannot use `\p{L}`. These ranges leave out the signs
// that come with pasted text, such as curly quotes and no-break spaces, so those stay marked.
const otherLetters =
  '\\u00aa\\u00b5\\u00ba\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u1fff\\u3040-\\ufdff';
const restOfName = `[\\w$${otherLetters}]*`;

export const editorSupport: EditorSupport = {
  configuration: conf,
  grammar: {
    ...language,
    tokenizer: {
      ...language.tokenizer,
      common: [
        [/\.\.\./, 'delimiter'],
        // A member is no keyword, even if it is called `get` or `type`.
        [new RegExp(`\\.[a-z_$${otherLetters}]${restOfName}`), 'identifier'],
        [
          new RegExp(`#?[a-z_$${otherLetters}]${restOfName}`),
          { cases: { '@keywords': 'keyword', '@default': 'identifier' } },
        ],
        [new RegExp(`[A-Z]${restOfName}`), 'type.identifier'],
        ...language.tokenizer.common,
      ],
    },
  },
  indentSize: 2,
  findContextualKeywords: code => translate(code).keywords,
  startService: () =>
    new Worker(new URL('./service/service.worker.ts', import.meta.url), { type: 'module' }),
};
