// Decides which cells of a sheet form a table of rows.
import type { Note, Settings } from '../../../data/files/data-file.ts';
import { counted, quoted } from '../message-text.ts';
import { contains, spellAddress, spellRange } from './ranges.ts';
import { findStrayCells } from './stray-cells.ts';
import type { SheetTable } from './tables.ts';
import type { SheetCell } from './worksheet.ts';

/** The cells that become one array of rows. */
export interface Region {
  name: string;
  cells: SheetCell[];
  /** Set if the workbook marks the cells as a table. */
  table?: SheetTable;
  notes: Note[];
}

/** Fewer cells beside a table are its title and remarks. */
const minCellsOfRange = 20;

function listCells([first, ...others]: SheetCell[]): string {
  const more = others.length > 0 ? `, and ${counted(others.length, 'more cell')}` : '';
  return `${spellAddress(first)}, ${quoted(first.value)}${more}`;
}

function plainRegion(name: string, cells: SheetCell[], choices: Settings): Region {
  const strays = choices.keepsStrayCells ? new Set<SheetCell>() : findStrayCells(cells);
  if (strays.size === 0) return { name, cells, notes: [] };
  const note: Note = {
    text: `Left out as far from the other cells: ${listCells([...strays])}.`,
    alternatives: [{ label: 'Keep far cells', choices: { keepsStrayCells: true } }],
  };
  return { name, cells: cells.filter(cell => !strays.has(cell)), notes: [note] };
}

/** The table's cells under its own names, which it has even if its header row is switched off. */
function tableRegion(name: string, table: SheetTable, cells: SheetCell[]): Region {
  const { range, hasHeaderRow, columnNames } = table;
  const headerRow = hasHeaderRow ? range.top : range.top - 1;
  const names = columnNames.map((value, index): SheetCell => ({
    kind: 'text',
    value,
    row: headerRow,
    column: range.left + index,
  }));
  // Of two cells in one place the later counts, so the sheet's own headings come last.
  return { name, cells: [...names, ...cells], table, notes: [] };
}

function outsideNote(tables: SheetTable[], outside: SheetCell[]): Note {
  const [{ name, range }] = tables;
  const what = tables.length === 1 ? `the table ${name} (${spellRange(range)})` : 'the tables';
  return {
    text: `Left out as outside ${what}: ${listCells(outside)}.`,
    alternatives: [{ label: 'Read whole sheets', choices: { readsWholeSheets: true } }],
  };
}

/** A sheet's only region has the sheet's name. If it has several, each table has its own. */
export function findRegions(
  sheetName: string,
  cells: SheetCell[],
  tables: SheetTable[],
  choices: Settings,
): Region[] {
  if (cells.length === 0) return [];
  if (tables.length === 0) return [plainRegion(sheetName, cells, choices)];

  const inside = tables.map((): SheetCell[] => []);
  const outside: SheetCell[] = [];
  for (const cell of cells) {
    const index = tables.findIndex(({ range }) => contains(range, cell));
    (index < 0 ? outside : inside[index]).push(cell);
  }

  const hasPlainRange = outside.length > Math.max(minCellsOfRange, cells.length - outside.length);
  const isAlone = tables.length === 1 && !hasPlainRange;
  const regions = tables.map((table, index) =>
    tableRegion(isAlone ? sheetName : table.name, table, inside[index]),
  );
  if (hasPlainRange) return [plainRegion(sheetName, outside, choices), ...regions];
  if (outside.length > 0) regions[0].notes.push(outsideNote(tables, outside));
  return regions;
}
