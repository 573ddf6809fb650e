import type { DataType, RecordType } from '../../../data/data-type.ts';

/** The name of a bundled field's property. */
export const propertyName = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** A type as C# writes it. */
export function spellType(type: DataType): string {
  switch (type.kind) {
    case 'text':
      return 'string';
    case 'boolean':
      return 'bool';
    case 'integer':
      return type.bits === 32 ? 'int' : 'long';
    case 'decimal':
      return 'decimal';
    case 'real':
      return 'double';
    case 'date':
    case 'day':
      return 'DateTime';
    case 'bytes':
      return 'byte[]';
    case 'nullable':
      return `${spellType(type.type)}?`;
    case 'list':
      return `List<${spellType(type.item)}>`;
    case 'dictionary':
      return `Dictionary<string, ${spellType(type.value)}>`;
    case 'record':
      return type.name ?? spellFields(type);
    case 'xml':
      return 'XElement';
    case 'null':
    case 'unknown':
    case 'union':
    case 'database':
      return 'object';
  }
}

const spellFields = ({ fields }: RecordType): string =>
  `{ ${fields.map(({ name }) => propertyName(name)).join(', ')} }`;
