import type { RecordType } from '../../../data/data-type.ts';
import type { FileDescription } from '../../../data/files/data-file.ts';
import { type DatabaseClass, type FileProperty, fileTypes } from './file-types.ts';
import { propertyNames } from './property-names.ts';
import { spellType } from './spell-type.ts';

/** The user's text must neither end the comment nor be read as its markup. */
const quoted = (text: string): string => `“${text.replace(/[\s\p{Cc}<>&]+/gu, ' ')}”`;

function literal(text: string): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/[^\w .-]/g, escape)}"`;
}

function declareClass({ name, fields }: RecordType): string {
  const names = propertyNames(fields.map(field => field.name));
  const properties = fields.map(
    (field, index) => `/// <summary>${quoted(field.name)} in the file.</summary>
[Column(${literal(field.name)})] public ${spellType(field.type)} ${names[index]} { get; set; }`,
  );
  return `/// <summary>Data from a file.</summary>
[Pack("files")] public class ${name} {
public ${name}();
${properties.join('\n')}
}`;
}

function declareDatabase({ className, tables }: DatabaseClass): string {
  const properties = tables.map(
    ({ name, property, row, isView }) => `/// <summary>${quoted(name)} in the file.</summary>
public ${isView ? 'IQueryable' : 'DbSet'}<${spellType(row)}> ${property} { get; }`,
  );
  return `/// <summary>A copy of a SQLite file. A query on it becomes SQL.</summary>
[Pack("sql")] public sealed class ${className} : DataContext {
${properties.join('\n')}
}`;
}

function declareProperty({ file, name, type, database }: FileProperty): string {
  const { fileName = file.name } = file;
  const pack = database ? ', Pack("sql")' : file.kind === 'xml' ? ', Pack("xml")' : '';
  const spelled = database ? `Sql.${database.className}` : spellType(type);
  return `/// <summary>What ${quoted(fileName)} holds.</summary>
[DataFile(${literal(file.name)}, ${literal(fileName)})${pack}] public static ${spelled} ${name} { get; }`;
}

/** The data files as a file of the library. runtime/packs/files/typed-files.ts implements it. */
export function declareFiles(files: readonly FileDescription[]): string {
  const { properties, classes } = fileTypes(files);
  return `using System.Xml.Linq;
using Microsoft.EntityFrameworkCore;
namespace LinqLab {
${classes.map(declareClass).join('\n')}
/// <summary>The files of the Data panel, fresh for each run. A table is a list of rows, and XML is its root element.</summary>
[Pack("files")] public static partial class files {
${properties.map(declareProperty).join('\n')}
}}
namespace LinqLab.Sql {
${properties.flatMap(({ database }) => (database ? declareDatabase(database) : [])).join('\n')}
}`;
}
