import { conf } from 'monaco-editor/languages/definitions/csharp/csharp.js';
import type { EditorSupport } from '../language.ts';
import { grammar } from './grammar.ts';
import { contextualKeywordsOf } from './syntax/contextual-keywords.ts';
import { Outline } from './syntax/outline.ts';
import { parse } from './syntax/parse.ts';

export const editorSupport: EditorSupport = {
  configuration: conf,
  grammar,
  indentSize: 4,
  findContextualKeywords(code) {
    const syntax = parse(code);
    return contextualKeywordsOf(syntax, new Outline(syntax));
  },
  startService: () =>
    new Worker(new URL('./service/service.worker.ts', import.meta.url), { type: 'module' }),
};
