import type { Display } from '../language.ts';
import { propertyName, spellType } from './data/spell-type.ts';
import { highlight } from './highlight.ts';

export const display: Display = {
  highlight,
  standalone: {
    label: 'Copy as a .NET program',
    create: async code => (await import('./standalone/standalone.ts')).toDotNetProgram(code),
  },
  spellFieldName: propertyName,
  spellFieldType: ({ type }) => spellType(type),
  withProbe: async (...parts) => (await import('./probe.ts')).withProbe(...parts),
};
