import type { FileDescription } from '../../data/files/data-file.ts';
import { isIdentifier } from '../../data/files/names.ts';

const firstRowsOf = (source: string): string => `${source}\n  .take(100)\n  .dump();\n`;

/** A snippet to start from with a file. */
export function firstQuery({ name, type }: FileDescription): string {
  const file = `files.${name}`;
  switch (type.kind) {
    case 'list':
      return firstRowsOf(file);
    case 'xml':
      return firstRowsOf(`${file}\n  .elements()`);
    case 'database': {
      const table = type.tables[0].name;
      return firstRowsOf(file + (isIdentifier(table) ? `.${table}` : `[${JSON.stringify(table)}]`));
    }
    default:
      return `${file}.dump();\n`;
  }
}
