import type { FileDescription } from '../../../data/files/data-file.ts';
import { tableNames } from './property-names.ts';

const firstRowsOf = (source: string): string => `${source}\n    .Take(100)\n    .Dump();\n`;

/** A snippet to start from with a file, whose name is spelled as in C# already. */
export function firstQuery({ name, type }: FileDescription): string {
  const file = `files.${name}`;
  switch (type.kind) {
    case 'list':
      return firstRowsOf(file);
    case 'xml':
      return `using System.Xml.Linq;\n\n${firstRowsOf(`${file}\n    .Elements()`)}`;
    case 'database':
      return firstRowsOf(`${file}.${tableNames(type.tables)[0]}`);
    default:
      return `${file}.Dump();\n`;
  }
}
