// Rows are zipped as they are written, so that a large export can show progress and be cancelled.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { clip } from '../../snapshot/clip.ts';
import { countOf } from '../../table/text.ts';
import { type ExportControl, inBatches } from '../batches.ts';
import { type Cell, type ExportedFile, type Sheet, textCell } from '../sheet.ts';
import { maxCellLength, rowXml } from './cells.ts';
import {
  fixedParts,
  workbookMediaType,
  worksheetEnd,
  worksheetPath,
  worksheetStart,
} from './parts.ts';

const maxColumns = 16_384;
const notesSheetName = 'What was cut';
const notesWidth = 120;
/** The rows that the widths of the columns are judged from. */
const sampleSize = 200;

export async function toWorkbook(
  sheet: Sheet,
  title: string,
  given: readonly string[],
  control?: ExportControl,
): Promise<ExportedFile> {
  if (sheet.header.length > maxColumns) {
    throw new RangeError('A workbook holds at most 16,384 columns. Save it as CSV or JSON.');
  }
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  const addFile = (path: string): ZipDeflate => {
    const file = new ZipDeflate(path, { level: 1 });
    zip.add(file);
    return file;
  };

  const cutCells = await writeTable(sheet, addFile(worksheetPath(0)), control);
  const notes = [...given];
  if (cutCells > 0) {
    notes.push(
      `Cut at Excel's limit of 32,767 characters: ${countOf(cutCells, 'cell')}. CSV and JSON have no such limit.`,
    );
  }

  const parts = fixedParts([sheetName(title), ...(notes.length > 0 ? [notesSheetName] : [])]);
  if (notes.length > 0) {
    const rows = notes.map((note, index) => rowXml([textCell(note)], index + 1));
    parts[worksheetPath(1)] = worksheetStart([notesWidth], false) + rows.join('') + worksheetEnd;
  }
  for (const [path, xml] of Object.entries(parts)) addFile(path).push(strToU8(xml), true);
  zip.end();
  return { content: new Blob(chunks, { type: workbookMediaType }), notes };
}

/** Gives the number of cells that were too long. */
async function writeTable(
  { header, order, rowAt }: Sheet,
  file: ZipDeflate,
  control?: ExportControl,
): Promise<number> {
  const countTooLong = (cells: readonly Cell[]): number =>
    cells.filter(({ text }) => text.length > maxCellLength).length;
  const widths = columnWidths([header, ...order.slice(0, sampleSize).map(rowAt)]);
  file.push(strToU8(worksheetStart(widths, true) + rowXml(header, 1, 'header')));

  let cutCells = countTooLong(header);
  let rowNumber = 1;
  for await (const indexes of inBatches(order, control)) {
    const rows = indexes.map(rowAt);
    cutCells += countTooLong(rows.flat());
    file.push(strToU8(rows.map(row => rowXml(row, ++rowNumber)).join('')));
  }
  file.push(strToU8(worksheetEnd), true);
  return cutCells;
}

function columnWidths(rows: (readonly Cell[])[]): number[] {
  return rows[0].map((_, index) => {
    const widest = Math.max(8, ...rows.map(row => row[index].text.length));
    return Math.min(60, widest + 2);
  });
}

function sheetName(title: string): string {
  const name = clip(title.replace(/[\\/?*[\]:\p{Cc}]/gu, ' '), 31).replace(/^[\s']+|[\s']+$/g, '');
  // Excel keeps the name History for itself.
  return ['', 'history', notesSheetName.toLowerCase()].includes(name.toLowerCase())
    ? 'Table'
    : name;
}
