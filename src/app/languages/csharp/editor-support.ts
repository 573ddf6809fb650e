import { conf, language } from 'monaco-editor/languages/definitions/csharp/csharp.js';
import type { EditorSupport } from '../language.ts';

export const editorSupport: EditorSupport = {
  configuration: conf,
  grammar: language,
  indentSize: 4,
  findContextualKeywords: () => [],
};
