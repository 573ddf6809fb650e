import type { DataType, Field, RecordType, TableType } from '../../../data/data-type.ts';
import { isIdentifier } from '../../../data/files/names.ts';

/** Spells a record that has a name. */
type SpellNamed = (record: RecordType & { name: string }) => string;

const byName: SpellNamed = ({ name }) => name;
const byFieldNames: SpellNamed = ({ fields }) => `{ ${fields.map(({ name }) => name).join(', ')} }`;

const spellKey = (name: string): string => (isIdentifier(name) ? name : JSON.stringify(name));

export function spellMember({ name, type, isOptional }: Field, spellNamed = byName): string {
  return `${spellKey(name)}${isOptional ? '?' : ''}: ${spellType(type, spellNamed)}`;
}

function spellFields(fields: readonly Field[], spellNamed: SpellNamed): string {
  return `{ ${fields.map(field => spellMember(field, spellNamed)).join('; ')} }`;
}

function spellTable({ name, columns, isView }: TableType): string {
  return `${spellKey(name)}: ${isView ? 'Queryable' : 'Table'}<${spellFields(columns, byName)}>`;
}

/** Integers and reals are all `number`, so several options may have one spelling. */
function spellOptions(type: DataType, spellNamed: SpellNamed): string[] {
  switch (type.kind) {
    case 'text':
      return ['string'];
    case 'integer':
    case 'decimal':
    case 'real':
      return ['number'];
    case 'boolean':
    case 'null':
    case 'unknown':
      return [type.kind];
    case 'date':
    case 'day':
      return ['Date'];
    case 'bytes':
      return ['Uint8Array'];
    case 'nullable':
      return [...spellOptions(type.type, spellNamed), 'null'];
    case 'union':
      return [...new Set(type.options.flatMap(option => spellOptions(option, spellNamed)))];
    case 'list': {
      const options = spellOptions(type.item, spellNamed);
      return [options.length > 1 ? `(${options.join(' | ')})[]` : `${options[0]}[]`];
    }
    case 'record': {
      const { name, fields } = type;
      return [name ? spellNamed({ ...type, name }) : spellFields(fields, spellNamed)];
    }
    case 'dictionary':
      return [`Record<string, ${spellType(type.value, spellNamed)}>`];
    case 'xml':
      return ['XElement'];
    case 'database':
      return [`DataContext & { ${type.tables.map(spellTable).join('; ')} }`];
  }
}

/** A type as TypeScript's declarations write it. */
export function spellType(type: DataType, spellNamed = byName): string {
  return spellOptions(type, spellNamed).join(' | ');
}

/** A field's type in the Data panel, where a record's field names say more than its own name. */
export function spellFieldType({ type, isOptional }: Field): string {
  return spellType(type, byFieldNames) + (isOptional ? ' | undefined' : '');
}
