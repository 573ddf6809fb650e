import type { Display } from '../language.ts';
import { propertyName, spellType } from './data/spell-type.ts';
import { highlight } from './highlight.ts';

export const display: Display = {
  highlight,
  spellFieldName: propertyName,
  spellFieldType: ({ type }) => spellType(type),
};
