import { conf, language } from 'monaco-editor/languages/definitions/typescript/typescript.js';
import type { EditorSupport } from '../language.ts';
import { translate } from './query/index.ts';

export const editorSupport: EditorSupport = {
  configuration: conf,
  grammar: {
    ...language,
    tokenizer: {
      ...language.tokenizer,
      common: [
        [/\.\.\./, 'delimiter'],
        // A member is no keyword, even if it is called `get` or `type`.
        [/\.[a-z_$][\w$]*/, 'identifier'],
        ...language.tokenizer.common,
      ],
    },
  },
  indentSize: 2,
  findContextualKeywords: code => translate(code).keywords,
  startService: () =>
    new Worker(new URL('./service/service.worker.ts', import.meta.url), { type: 'module' }),
};
