import writeXlsxFile, { type CellObject } from 'write-excel-file/universal';
import { clip } from '../snapshot/clip.ts';
import { countOf, wallClock } from '../table/text.ts';
import { cellText, type Cell, type ExportedFile, type Sheet } from './sheet.ts';

const maxCellLength = 32_767;
/** Excel keeps 15 digits of a number. */
const maxExactInteger = 10n ** 15n - 1n;
const day = 86_400_000;
/** Excel's calendar is wrong before March 1900, and ends with 9999. */
const [firstDay, endOfDays] = [Date.UTC(1900, 2, 1), Date.UTC(10_000, 0, 1)];

export async function toXlsx(
  sheet: Sheet,
  title: string,
  given: readonly string[],
): Promise<ExportedFile> {
  const { header, rows } = sheet;
  const tooLong = rows
    .flat()
    .filter(cell => typeof cell === 'string' && cell.length > maxCellLength);
  const notes = [...given];
  if (tooLong.length > 0) {
    notes.push(
      `Cut at Excel's limit of 32,767 characters: ${countOf(tooLong.length, 'cell')}. CSV and JSON have no such limit.`,
    );
  }
  const table = {
    sheet: sheetName(title),
    data: [
      header.map((name): CellObject => ({ ...textCell(name), fontWeight: 'bold' })),
      ...rows.map(row => row.map(toCell)),
    ],
    columns: header.map((_, index) => ({ width: widthOf(sheet, index) })),
    stickyRowsCount: 1,
  };
  const cuts = { sheet: 'What was cut', data: notes.map(note => [textCell(note)]) };
  const content = await writeXlsxFile(notes.length > 0 ? [table, cuts] : [table]).toBlob();
  return { content, notes };
}

function sheetName(title: string): string {
  const name = clip(title.replace(/[\\/?*[\]:\p{Cc}]/gu, ' '), 31).replace(/^[\s']+|[\s']+$/g, '');
  // Excel keeps the name History for itself.
  return /^(?:|history|what was cut)$/i.test(name) ? 'Table' : name;
}

function widthOf({ header, rows }: Sheet, index: number): number {
  const lengths = rows.slice(0, 200).map(row => cellText(row[index]).length);
  return Math.min(60, Math.max(8, header[index].length, ...lengths) + 2);
}

function toCell(cell: Cell): CellObject | null {
  if (cell === null) return null;
  if (cell instanceof Date) return dateCell(cell);
  if (typeof cell === 'boolean') return { type: Boolean, value: cell };
  if (typeof cell === 'string') return textCell(cell);
  const isWhole = typeof cell === 'bigint' || Number.isSafeInteger(cell);
  const fits = isWhole
    ? -maxExactInteger <= cell && cell <= maxExactInteger
    : Number.isFinite(cell);
  if (!fits) return textCell(String(cell));
  return { type: Number, value: Number(cell), ...(isWhole && { format: '0' }) };
}

/** The format `@` keeps it text even after the cell has been edited. */
function textCell(text: string): CellObject {
  // A workbook spells a control character as `_x0001_`, and so must escape that very spelling.
  const value = clip(text, maxCellLength).replace(
    /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]/giu,
    character => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return { type: String, value, format: '@' };
}

/** Excel has no time zones, so a cell holds what the table shows. */
function dateCell(date: Date): CellObject {
  const local = wallClock(date.getTime());
  const value = [local, date].find(candidate => candidate.getTime() % day === 0) ?? local;
  const time = value.getTime();
  if (!(time >= firstDay && time < endOfDays)) return textCell(cellText(date));
  return { type: Date, value, format: time % day === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss' };
}
