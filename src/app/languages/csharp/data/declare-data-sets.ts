import type { DataSetDescription } from '../../../data/data-sets.ts';
import type { Field, RecordType } from '../../../data/data-type.ts';
import { dataSets, rowClasses } from './data-sets.ts';
import { propertyName, spellType } from './spell-type.ts';

function summary(description: string | undefined): string {
  if (description === undefined) return '';
  const text = description.replace(/`(\w+)`/g, (_, name: string) =>
    dataSets.some(set => set.name === name) ? `<c>${name}</c>` : `<c>${propertyName(name)}</c>`,
  );
  return `/// <summary>${text}</summary>\n`;
}

const declareProperty = ({ name, type, description }: Field): string =>
  `${summary(description)}[Column("${name}")] public ${spellType(type)} ${propertyName(name)} { get; set; }`;

const declareClass = ({ name, fields }: RecordType): string => `
${summary('A row of the bundled data.')}public class ${name} {
public ${name}();
${fields.map(declareProperty).join('\n')}
}`;

const declareList = ({ name, row, description }: DataSetDescription): string =>
  `${summary(description)}public static List<${spellType(row)}> ${name} { get; set; }`;

const declareTable = ({ name, row, description }: DataSetDescription): string =>
  `${summary(description)}public ${row.kind === 'record' ? 'DbSet' : 'IQueryable'}<${spellType(row)}> ${propertyName(name)} { get; }`;

/** The bundled data as a file of the library. runtime/library/linq-lab/data.ts implements it. */
export const declareDataSets = (): string => `namespace LinqLab;
${rowClasses.map(declareClass).join('\n')}
${summary('The bundled data sets, fresh for each run.')}public static class Data {
${dataSets.map(declareList).join('\n')}
${summary('The bundled data in SQLite. A query on it becomes SQL.')}[Pack("sql")] public static Sql.BundledDatabase db { get; }
}`;

/** runtime/packs/sql/context.ts implements it. */
export const declareDatabase = (): string => `using Microsoft.EntityFrameworkCore;
namespace LinqLab.Sql;
${summary('The bundled data in SQLite, fresh for each run.')}[Pack("sql")] public sealed class BundledDatabase : DataContext {
${dataSets.map(declareTable).join('\n')}
}`;
