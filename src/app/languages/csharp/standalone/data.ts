// The bundled data, written out as C#.
import { bundledData } from '../../../data/catalog.ts';
import type { DataType, RecordType } from '../../../data/data-type.ts';
import { rowClasses } from '../data/data-sets.ts';
import { propertyName, spellType } from '../data/spell-type.ts';

/** By its fields in UTC, as the runtime reads it. */
function spellDate(date: Date, hasTime: boolean): string {
  const time = hasTime ? [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()] : [];
  return `new(${[date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), ...time].join(', ')})`;
}

function spellValue(type: DataType, value: unknown): string {
  if (value == null) return 'null';
  switch (type.kind) {
    case 'nullable':
      return spellValue(type.type, value);
    case 'decimal':
      return `${(value as number).toFixed(2)}m`;
    case 'date':
    case 'day':
      return spellDate(value as Date, type.kind === 'date');
    case 'list':
      return `[${(value as unknown[]).map(item => spellValue(type.item, item)).join(', ')}]`;
    case 'record': {
      const fields = type.fields.map(
        ({ name, type: fieldType }) =>
          `${propertyName(name)} = ${spellValue(fieldType, Reflect.get(value, name))}`,
      );
      return `new() { ${fields.join(', ')} }`;
    }
    default:
      return JSON.stringify(value);
  }
}

function declareClass({ name, fields }: RecordType): string {
  const properties = fields.map(
    field => `        public ${spellType(field.type)} ${propertyName(field.name)} { get; set; }\n`,
  );
  return `    public class ${name}\n    {\n${properties.join('')}    }\n`;
}

/** The data sets among `names`, and the classes that they or `names` mention. */
export function declareData(names: ReadonlySet<string>): {
  classNames: string[];
  declarations: string[];
} {
  const { collections, shop } = bundledData();
  const lists = [...collections, ...shop]
    .filter(({ name }) => names.has(name))
    .map(({ name, row, rows }) => {
      const lines = rows.map(value => `            ${spellValue(row, value)},\n`);
      return {
        row,
        text: `        public static List<${spellType(row)}> ${name} =\n        [\n${lines.join('')}        ];\n`,
      };
    });

  const needed = new Set([...names, ...lists.map(({ row }) => spellType(row))]);
  // A class comes before those that it holds.
  const classes = rowClasses.filter(({ name = '', fields }) => {
    if (needed.has(name))
      for (const { type } of fields) needed.add(spellType(type.kind === 'list' ? type.item : type));
    return needed.has(name);
  });
  return {
    classNames: classes.map(({ name = '' }) => name),
    declarations: [
      ...classes.map(declareClass),
      `    static class Data\n    {\n${lists.map(({ text }) => text).join('\n')}    }\n`,
    ],
  };
}
