import type { Archive } from './archive.ts';
import { damaged } from './damage.ts';
import { parsePart } from './parse-part.ts';
import { parseRange, type Range } from './ranges.ts';
import { readRelationships } from './relationships.ts';
import { toCellText } from './strings.ts';

/** A range that its author made a table, with "Format as Table". */
export interface SheetTable {
  name: string;
  /** With its header and its total row. */
  range: Range;
  hasHeaderRow: boolean;
  hasTotalRow: boolean;
  columnNames: string[];
}

async function readTablePart(archive: Archive, path: string): Promise<SheetTable> {
  let table: SheetTable | undefined;
  await parsePart(archive, path, {
    onOpen(element, { name = '', displayName = name, ref, ...counts }, parent) {
      if (parent === undefined && ref !== undefined) {
        table = {
          name: toCellText(displayName),
          range: parseRange(ref),
          hasHeaderRow: counts.headerRowCount !== '0',
          hasTotalRow: Number(counts.totalsRowCount) > 0,
          columnNames: [],
        };
      }
      if (element === 'tableColumn') table?.columnNames.push(toCellText(name));
    },
  });
  if (!table) throw damaged(`${path} names no range`);
  return table;
}

/** The tables of a sheet, from top to bottom and from left to right. */
export async function readTables(
  archive: Archive,
  sheetPath: string,
  ids: string[],
): Promise<SheetTable[]> {
  if (ids.length === 0) return [];
  const links = await readRelationships(archive, sheetPath);
  const tables: SheetTable[] = [];
  for (const id of new Set(ids)) {
    const link = links.get(id);
    if (link && archive.has(link.path)) tables.push(await readTablePart(archive, link.path));
  }
  return tables.sort(({ range: a }, { range: b }) => a.top - b.top || a.left - b.left);
}
