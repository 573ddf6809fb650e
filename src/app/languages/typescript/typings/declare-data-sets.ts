import type { DataSetDescription } from '../../../data/data-sets.ts';
import { type DataType, type Field, listOf } from '../../../data/data-type.ts';
import { spellMember, spellType } from './spell-type.ts';

function declareField(field: Field): string {
  const comment = field.description ? `  /** ${field.description} */\n` : '';
  return `${comment}  ${spellMember(field)};\n`;
}

/** An interface for each named record in a type. */
function declareRecords(type: DataType): string[] {
  if (type.kind === 'list') return declareRecords(type.item);
  if (type.kind !== 'record' || !type.name) return [];
  return [
    ...type.fields.flatMap(field => declareRecords(field.type)),
    `export interface ${type.name} {\n${type.fields.map(declareField).join('')}}\n`,
  ];
}

/** The text of bundled-data.ts. */
export function declareDataSets(sets: readonly DataSetDescription[]): string {
  return [
    '// Generated from data/data-sets.ts. To write it again: npx vitest run -u declare-data-sets\n',
    ...sets.flatMap(({ name, description, row }) => [
      ...declareRecords(row),
      `/** ${description} */\nexport declare const ${name}: ${spellType(listOf(row))};\n`,
    ]),
  ].join('\n');
}
