import type { Archive } from './archive.ts';
import { type CellContent, type CellContext, contentOf, type RawCell } from './cell-content.ts';
import { checkCellCount } from './limits.ts';
import { type Attributes, isTrue, parsePart } from './parse-part.ts';
import { parseAddress, parseRange, type Position, type Range } from './ranges.ts';
import { relationshipId } from './relationships.ts';
import { isStringPiece } from './strings.ts';

export type SheetCell = Position & CellContent;

export interface Worksheet {
  /** Only those that hold something, so that a far cell costs no more than a near one. */
  cells: SheetCell[];
  merges: Range[];
  hiddenRows: Set<number>;
  /** The relationships that lead to its tables. */
  tableIds: string[];
}

export interface SheetContext extends CellContext {
  needsCalculation: boolean;
}

export async function readWorksheet(
  archive: Archive,
  path: string,
  context: SheetContext,
): Promise<Worksheet> {
  const sheet: Worksheet = { cells: [], merges: [], hiddenRows: new Set(), tableIds: [] };
  const zeroResults = new Map<SheetCell, string>();
  let hasOtherResults = false;
  let [row, column] = [-1, -1];
  let raw: RawCell | undefined;

  // A row or a cell without an `r` follows the one before it.
  function startRow({ r, hidden }: Attributes): void {
    row = r === undefined ? row + 1 : parseAddress(`A${r}`).row;
    column = -1;
    if (isTrue(hidden)) sheet.hiddenRows.add(row);
  }

  function startCell({ r, t, s = '0' }: Attributes): void {
    if (r === undefined) column++;
    else ({ row, column } = parseAddress(r));
    raw = { type: t, style: Number(s) };
  }

  function endCell(finished: RawCell): void {
    raw = undefined;
    const content = contentOf(finished, context);
    if (!content) return;
    const cell = { row, column, kind: content.kind, value: content.value, number: content.number };
    checkCellCount(sheet.cells.push(cell));
    if (finished.formula === undefined || content.kind === 'uncalculated') return;
    if (finished.value === '0' && !finished.type) zeroResults.set(cell, finished.formula);
    else hasOtherResults = true;
  }

  await parsePart(archive, path, {
    onOpen(name, attributes, parent) {
      if (name === 'c' && parent === 'row') startCell(attributes);
      else if (name === 'row' && parent === 'sheetData') startRow(attributes);
      else if (name === 'mergeCell' && attributes.ref)
        sheet.merges.push(parseRange(attributes.ref));
      else if (name === 'tablePart') sheet.tableIds.push(relationshipId(attributes));
    },
    onClose(name, text, ancestors) {
      if (!raw) return;
      if (name === 'c') endCell(raw);
      else if (name === 'v') raw.value = text;
      else if (name === 'f') raw.formula = text;
      else if (isStringPiece(name, ancestors)) raw.inlineText = (raw.inlineText ?? '') + text;
    },
  });

  // XlsxWriter, and so pandas, stores 0 for every formula and leaves the calculation to Excel.
  if (context.needsCalculation && !hasOtherResults) {
    for (const [cell, formula] of zeroResults) {
      Object.assign(cell, { kind: 'uncalculated', value: `=${formula}`, number: undefined });
    }
  }
  return sheet;
}
