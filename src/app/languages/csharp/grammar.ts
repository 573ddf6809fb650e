// Monaco's own C# grammar knows no raw strings, and takes `group` or `value` for a keyword anywhere.
import type { languages } from 'monaco-editor/editor.js';
import { reservedKeywords } from './syntax/keywords.ts';

export const grammar: languages.IMonarchLanguage = {
  defaultToken: '',
  unicode: true,
  keywords: [...reservedKeywords],
  tokenizer: {
    root: [[/^\s*#.*/, 'comment'], { include: '@code' }],
    code: [
      [/\s+/, ''],
      [/\/\/.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      { include: '@strings' },
      [/0[xXbB]\w*|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?[a-zA-Z]*/, 'number'],
      [/\.\./, 'delimiter'],
      [/\.[\p{L}_][\p{L}\p{N}\p{M}_]*/u, 'identifier'],
      [/\p{Lu}[\p{L}\p{N}\p{M}_]*/u, 'type.identifier'],
      [
        /[@]?[\p{L}_][\p{L}\p{N}\p{M}_]*/u,
        { cases: { '@keywords': 'keyword', '@default': 'identifier' } },
      ],
      [/[-+*/%&|^!~=<>?:;,.()[\]{}]/, 'delimiter'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
    strings: [
      // The state's name holds the quotes that end the string, and the braces that start a hole.
      [/\$\$("{3,})/, 'string', '@raw.$1.{{'],
      [/\$("{3,})/, 'string', '@raw.$1.{'],
      [/\$*("{3,})/, 'string', '@raw.$1.none'],
      [/(?:\$[@]|[@]\$)"/, 'string', '@verbatim.{'],
      [/[@]"/, 'string', '@verbatim.none'],
      [/\$"/, 'string', '@interpolated'],
      [/"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/, 'string'],
    ],
    raw: [
      [/"+/, { cases: { '$#==$S2': { token: 'string', next: '@pop' }, '@default': 'string' } }],
      [/\{+/, { cases: { '$#==$S3': { token: 'string', next: '@hole' }, '@default': 'string' } }],
      [/[^"{]+/, 'string'],
    ],
    verbatim: [
      [/""|\{\{|[^"{]+/, 'string'],
      [/"/, 'string', '@pop'],
      [/\{/, { cases: { '$#==$S2': { token: 'string', next: '@hole' }, '@default': 'string' } }],
    ],
    interpolated: [
      // One that is left open ends with its line.
      [/^/, '', '@pop'],
      [/\\.?|\{\{|[^"{\\]+/, 'string'],
      [/"/, 'string', '@pop'],
      [/\{/, 'string', '@hole'],
    ],
    hole: [
      [/\}/, 'string', '@pop'],
      [/:[^}"]*/, 'string'],
      [/[([{]/, 'delimiter', '@bracketed'],
      { include: '@code' },
    ],
    bracketed: [
      [/[([{]/, 'delimiter', '@push'],
      [/[)\]}]/, 'delimiter', '@pop'],
      { include: '@code' },
    ],
  },
};
