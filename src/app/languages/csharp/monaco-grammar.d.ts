declare module 'monaco-editor/languages/definitions/csharp/csharp.js' {
  import type { languages } from 'monaco-editor/editor.js';

  export const conf: languages.LanguageConfiguration;
  export const language: languages.IMonarchLanguage;
}
