import Papa from 'papaparse';
import readXlsx from 'read-excel-file/universal';
import { toFile, toText } from '../formats.ts';

export const textOf = (node, format, notes = []) => toText(node, format, { notes });

export async function csvRows(node, format = 'csv') {
  const text = (await textOf(node, format)).slice(0, -'\r\n'.length);
  return Papa.parse(text, { delimiter: format === 'csv' ? ',' : '\t', newline: '\r\n' }).data;
}

/** The sheets of the exported workbook, as an independent reader sees them. */
export async function sheetsOf(node, title = 'T', notes = []) {
  const { content } = await toFile(node, 'xlsx', title, { notes });
  return readXlsx(content, { trim: false });
}
