import type { Display } from '../language.ts';
import { firstQuery } from './first-query.ts';
import { highlight } from './highlight.ts';
import { withProbe } from './probe.ts';
import { spellFieldType } from './typings/spell-type.ts';

export const display: Display = {
  highlight,
  // The first test spares most snippets the download of the translator.
  hasQuerySyntax: async code =>
    /\bfrom[\s/]/.test(code) &&
    (await import('./query/index.ts')).translate(code).queries.length > 0,
  toMethodSyntax: async code => (await import('./method-syntax.ts')).toMethodSyntax(code),
  queryExample: 'from s in students\nwhere s.age > 18\nselect s.name',
  spellFieldType,
  firstQuery,
  withProbe: async (...parts) => withProbe(...parts),
};
