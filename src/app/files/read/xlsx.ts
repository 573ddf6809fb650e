import readXlsxFile from 'read-excel-file/universal';
import { recordOf } from '../../data/data-type.ts';
import { packJson } from '../../data/files/content/json.ts';
import type { PackedSheet } from '../../data/files/content/tables.ts';
import type { Cell } from './cells.ts';
import { isEmpty, type Row, uniqueNames } from './layout.ts';
import { prefixNote } from './message-text.ts';
import { isLongInteger } from './numbers.ts';
import { FileError, type Reader } from './reader.ts';
import { readTable } from './table.ts';

const unzippingShare = 0.7;

/** A workbook's dates have no zone. The library gives them in UTC, with a rounding error. */
function spellDate(date: Date): string {
  const rounded = new Date(Math.round(date.getTime() / 10) * 10);
  if (Number.isNaN(rounded.getTime())) return '#NUM!';
  const [day, time] = rounded
    .toISOString()
    .replace(/(?:\.000)?Z/, '')
    .split('T');
  // A time of day is stored as a date before the calendar's first.
  if (day < '1900') return time;
  return time === '00:00:00' ? day : `${day} ${time}`;
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return spellDate(value);
  return String(value ?? '')
    .replace(/\r\n?/g, '\n')
    .trim();
}

async function readSheets(
  bytes: Uint8Array<ArrayBuffer>,
): Promise<{ name: string; rows: Row[] }[]> {
  const parseNumber = (text: string): Cell => (isLongInteger(text) ? text : Number(text));
  const sheets = await readXlsxFile(new Blob([bytes]), { parseNumber }).catch((cause: unknown) => {
    const message = 'It is damaged, or is no .xlsx workbook. Save it again as .xlsx or as CSV.';
    throw new FileError(message, { cause });
  });
  return sheets
    .map(({ sheet, data }) => ({ name: sheet, rows: data.map(row => row.map(toCell)) }))
    .filter(({ rows }) => !rows.every(isEmpty));
}

export const readXlsx: Reader = async (bytes, choices, onProgress) => {
  const sheets = await readSheets(bytes);
  if (sheets.length === 0) throw new FileError('All of its sheets are empty.');
  const names = uniqueNames(
    sheets.map(({ name }) => name),
    index => `sheet${index + 1}`,
  );
  const tables = sheets.map(({ rows }, index) =>
    readTable(
      { rows, place: row => `row ${row + 1}`, usualMark: 'decimal-point' },
      choices.tables?.[index] ?? {},
      done => onProgress(unzippingShare + ((index + done) / sheets.length) * (1 - unzippingShare)),
    ),
  );

  const packed = tables.map(({ packed }, index): PackedSheet => [names[index], packed]);
  const settings = { tables: { ...tables.map(table => table.settings) } };
  const common = { kind: 'xlsx', settings, content: packJson(packed) } as const;
  if (tables.length === 1) {
    const [{ type, part, notes }] = tables;
    return { ...common, type, parts: [part], notes };
  }
  return {
    ...common,
    type: recordOf(tables.map(({ type }, index) => ({ name: names[index], type }))),
    parts: tables.map(({ part }, index) => ({ ...part, name: names[index] })),
    notes: tables.flatMap(({ notes }, index) =>
      notes.map(note => prefixNote(`${names[index]} › `, note)),
    ),
  };
};
