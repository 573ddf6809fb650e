// The C# names of the data files, their rows and their columns. Compiler and runtime must agree on them.
import {
  type DataType,
  listOf,
  nullable,
  recordOf,
  type RecordType,
  type TableType,
} from '../../../data/data-type.ts';
import type { FileDescription } from '../../../data/files/data-file.ts';
import { sampleFile } from '../../../data/files/sample-description.ts';
import { propertyNames, tableNames, uniqueNamer } from './property-names.ts';

export interface FileProperty {
  file: FileDescription;
  /** Its name in `files`. */
  name: string;
  /** Each record in it has the name of its class, and no optional field. */
  type: DataType;
  /** Of a SQLite file, whose type is a class of `LinqLab.Sql`. */
  database?: DatabaseClass;
}

export interface DatabaseClass {
  className: string;
  tables: { name: string; property: string; row: DataType; isView: boolean }[];
}

/** `files` are the user's. The sample file is added. */
export function fileTypes(files: readonly FileDescription[]): {
  properties: FileProperty[];
  classes: RecordType[];
} {
  const classes: RecordType[] = [];
  const className = uniqueNamer();

  function withClasses(type: DataType, stem: string, suffix = 'Data'): DataType {
    switch (type.kind) {
      case 'nullable':
        return nullable(withClasses(type.type, stem, suffix));
      case 'list':
        return listOf(withClasses(type.item, stem, 'Row'));
      case 'dictionary':
        return { ...type, value: withClasses(type.value, stem, 'Row') };
      case 'record': {
        const name = className(stem + suffix);
        const names = propertyNames(type.fields.map(field => field.name));
        const fields = type.fields.map((field, index) => ({
          name: field.name,
          type: withClasses(
            field.isOptional ? nullable(field.type) : field.type,
            stem + names[index],
          ),
        }));
        classes.push({ kind: 'record', name, fields });
        return { kind: 'record', name, fields };
      }
      default:
        return type;
    }
  }

  function databaseClass(tables: readonly TableType[], stem: string): DatabaseClass {
    const names = tableNames(tables);
    return {
      className: `${stem}File`,
      tables: tables.map(({ name, columns, isView }, index) => ({
        name,
        property: names[index],
        row: withClasses(recordOf(columns), stem + names[index], 'Row'),
        isView,
      })),
    };
  }

  const all = [sampleFile, ...files];
  const names = propertyNames(all.map(({ name }) => name));
  const properties = all.map((file, index) => ({
    file,
    name: names[index],
    type: withClasses(file.type, names[index]),
    database:
      file.type.kind === 'database' ? databaseClass(file.type.tables, names[index]) : undefined,
  }));
  return { properties, classes };
}
