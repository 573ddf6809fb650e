import Papa from 'papaparse';
import { packJson } from '../../data/files/content/json.ts';
import { detectDelimiter, unpadQuotes } from './delimiter.ts';
import { FileError, type OnProgress, type Reader } from './reader.ts';
import { type Grid, readTable } from './table.ts';
import { readText } from './text.ts';
import { positionAt } from './message-text.ts';

/** The share of the time that goes into cutting the text into cells. */
const splittingShare = 0.5;

function quoteError(text: string, { code, index = 0 }: Papa.ParseError): FileError {
  const { line } = positionAt(text, index);
  return new FileError(
    code === 'MissingQuotes'
      ? `The quote that opens on line ${line} is never closed.`
      : `The quote that opens on line ${line} is not closed at the end of its cell. Inside quotes, write a quote as "".`,
  );
}

/** Spreadsheets are given ="007" so that they keep the zeros. */
function tidy(cell: string): string {
  const text = cell.trim();
  return text.startsWith('=') ? text.replace(/^="([^"]*)"$/, '$1') : text;
}

function split(text: string, delimiter: string, onProgress: OnProgress): Grid {
  const rows: string[][] = [];
  const starts = [0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.length > 0) throw quoteError(text, errors[0]);
      for (let column = 0; column < data.length; column++) data[column] = tidy(data[column]);
      rows.push(data);
      starts.push(meta.cursor);
      if (rows.length % 10_000 === 0) onProgress(meta.cursor / text.length);
    },
  });
  return {
    rows,
    place: index => `line ${positionAt(text, starts[index]).line}`,
    usualMark: delimiter === ';' ? 'decimal-comma' : 'decimal-point',
  };
}

export const readCsv: Reader = (bytes, choices, onProgress) => {
  const decoded = readText(bytes, choices.encoding);
  const lines = decoded.text.replace(/\r\n?/g, '\n');
  const [hint = '', declared] = /^"?sep=([^\n"])"?[,;\t ]*(?=\n)/i.exec(lines) ?? [];
  // The line itself stays, empty, so that the others keep their numbers.
  const text = lines.slice(hint.length);
  const delimiter = choices.delimiter ?? declared ?? detectDelimiter(text);

  const grid = split(unpadQuotes(text, delimiter), delimiter, done =>
    onProgress(done * splittingShare),
  );
  const table = readTable(grid, choices.tables?.[0] ?? {}, done =>
    onProgress(splittingShare + done * (1 - splittingShare)),
  );
  return {
    kind: 'csv',
    settings: { encoding: decoded.encoding, delimiter, tables: { 0: table.settings } },
    type: table.type,
    parts: [table.part],
    notes: [...decoded.notes, ...table.notes],
    content: packJson(table.packed),
  };
};
