import type { FileKind } from '../../../data/files/data-file.ts';
import {
  type CompileOptions,
  type PackName,
  packNames,
  type Uses,
  usesFile,
} from '../../../program/program.ts';

/** The exports of `linq-lab/xml`, which the compiler must know without loading them. */
export const xmlGlobals = `FormatError XAttribute XCData XComment XContainer XDeclaration XDocument
  XDocumentType XElement XName XNamespace XNode XObject XProcessingInstruction XText XmlError`.split(
  /\s+/,
);

/** The packs that a snippet needs, judged by the names in it. */
export function packsFor(names: Omit<Uses, 'packs'>, options: CompileOptions): PackName[] {
  const { globals, members, modules } = names;
  const usesFileOf = (kind: FileKind): boolean =>
    options.files?.some(file => file.kind === kind && usesFile(names, file.name)) ?? false;

  const isNeeded: Record<PackName, boolean> = {
    xml:
      globals.some(name => xmlGlobals.includes(name)) ||
      modules.includes('linq-lab/xml') ||
      usesFileOf('xml'),
    chart: members.includes('chart'),
    files: globals.includes('files'),
    sql: globals.includes('db') || members.includes('asQueryable') || usesFileOf('sqlite'),
    parallel: ['asParallel', 'flatten', 'handle'].some(name => members.includes(name)),
    trace: options.trace ?? false,
  };
  return packNames.filter(name => isNeeded[name]);
}
