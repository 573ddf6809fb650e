import { nullable } from '../../data/data-type.ts';
import type { Display } from '../language.ts';
import { firstQuery } from './data/first-query.ts';
import { propertyNames } from './data/property-names.ts';
import { spellType } from './data/spell-type.ts';
import { highlight } from './highlight.ts';
import { hasQuery } from './method-syntax/has-query.ts';

export const display: Display = {
  highlight,
  hasQuerySyntax: async code => hasQuery(code),
  toMethodSyntax: async code =>
    (await import('./method-syntax/to-method-syntax.ts')).toMethodSyntax(code),
  queryExample: 'from s in students\nwhere s.Age > 18\nselect s.Name',
  standalone: {
    label: 'Copy as a .NET program',
    create: async code => (await import('./standalone/standalone.ts')).toDotNetProgram(code),
  },
  spellNames: propertyNames,
  firstQuery,
  spellFieldType: ({ type, isOptional }) => spellType(isOptional ? nullable(type) : type),
  withProbe: async (...parts) => (await import('./probe.ts')).withProbe(...parts),
};
