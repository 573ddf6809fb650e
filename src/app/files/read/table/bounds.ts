// Sorts the rows of a grid into the header, the data, and what is left out.
import type { Note, TableSettings } from '../../../data/files/data-file.ts';
import { isValue } from './cells.ts';
import { indicesWhere, isEmpty, isFilled, type Row } from './rows.ts';
import { counted, quoted } from '../message-text.ts';
import { FileError } from '../reader.ts';
import { findFooter } from './footer.ts';
import { alternativeFor, type Grid } from './grid.ts';
import { countRowsAbove, findOtherHeader } from './header.ts';
import { isRule, isUnits, looksLikeData } from './row-kinds.ts';
import { findSubtotals } from './subtotals.ts';

export interface TableBounds {
  /** Empty if the table has none. */
  header: Row;
  /** The indices of the rows of data. */
  body: number[];
  settings: Omit<TableSettings, 'formats'>;
  notes: Note[];
}

/** Each step takes its rows out of `bounds.body`, and records what it did. */
type Step = (bounds: TableBounds, grid: Grid, choices: TableSettings) => void;

const excerpt = ({ rows, place }: Grid, index: number): string =>
  `${place(index)}, ${quoted(rows[index].filter(isFilled).join(' '))}`;

const andMore = (count: number): string => (count > 0 ? `, and ${counted(count, 'more row')}` : '');

const noteWith = (grid: Grid, text: string, label: string, settings: TableSettings): Note => ({
  text,
  alternatives: [alternativeFor(grid, label, settings)],
});

const takePreamble: Step = (bounds, grid, choices) => {
  const rowsAbove = choices.rowsAbove ?? countRowsAbove(grid.rows);
  const start = bounds.body.findIndex(index => index >= rowsAbove);
  if (start < 0) throw new FileError('It has no rows to read.');
  const [title] = bounds.body.splice(0, start);
  bounds.settings.rowsAbove = rowsAbove;
  if (start === 0 || choices.rowsAbove !== undefined) return;
  const leftOut = excerpt(grid, title) + andMore(start - 1);
  const text = `The table starts on ${grid.place(bounds.body[0])}. Left out above it: ${leftOut}.`;
  bounds.notes.push(noteWith(grid, text, 'Start at the top', { rowsAbove: 0 }));
};

const takeHeader: Step = (bounds, grid, choices) => {
  const { body, notes } = bounds;
  if (body.length > 1 && choices.hasHeader !== false && isRule(grid.rows[body[1]])) {
    notes.push(`Left out as a line under the header: ${excerpt(grid, body[1])}.`);
    body.splice(1, 1);
  }
  const [first, ...next] = body.slice(0, 11).map(index => grid.rows[index]);
  bounds.settings.hasHeader = choices.hasHeader ?? !looksLikeData(first, next);
  if (!bounds.settings.hasHeader) {
    if (choices.hasHeader !== undefined) return;
    const text = 'The first row looks like data, so the columns are numbered.';
    notes.push(noteWith(grid, text, 'Use it as names', { hasHeader: true }));
    return;
  }
  const hasUnits = first.length > 1 && next.length > 1 && isUnits(next[0]) && next[1].some(isValue);
  if (hasUnits) notes.push(`Left out as a row of units: ${excerpt(grid, body[1])}.`);
  body.splice(0, hasUnits ? 2 : 1);
  bounds.header = first;
};

const takeRepeatedHeaders: Step = (bounds, { rows, place }) => {
  const { header, body, notes } = bounds;
  const isRepeat = (index: number): boolean =>
    header.every((cell, column) => cell === rows[index][column]);
  const repeat = header.length > 1 ? body.find(isRepeat) : undefined;
  if (repeat === undefined) return;
  notes.push(`The header is repeated, first on ${place(repeat)}. Repeats were left out.`);
  bounds.body = body.filter(index => !isRepeat(index));
};

const takeFooter: Step = ({ body, settings, notes }, grid, choices) => {
  const footer = choices.rowsBelow === undefined ? findFooter(grid.rows, body) : undefined;
  const rowsBelow = Math.min(choices.rowsBelow ?? footer?.rowCount ?? 0, body.length);
  const [start] = body.splice(body.length - rowsBelow);
  settings.rowsBelow = rowsBelow;
  if (footer && rowsBelow > 0) {
    const text = `Left out as a total or a remark: the end from ${excerpt(grid, start)}.`;
    notes.push(noteWith(grid, text, 'Keep every row', { rowsBelow: 0 }));
  }
  if (footer?.hasPossibleTotal) {
    const text = `Kept as data, but it may be a total: ${excerpt(grid, body[body.length - 1])}.`;
    notes.push(noteWith(grid, text, 'Leave it out', { rowsBelow: rowsBelow + 1 }));
  }
};

const takeSubtotals: Step = (bounds, grid, choices) => {
  const { body, settings, notes } = bounds;
  // A user who chose to keep every row at the end wants the closing total too.
  const searched = choices.rowsBelow === 0 ? body.slice(0, -1) : body;
  const subtotals = findSubtotals(searched.map(index => grid.rows[index]));
  if (!subtotals) return;
  const keeps = (settings.keepsSubtotals = choices.keepsSubtotals ?? !subtotals.isCertain);
  const indices = new Set(subtotals.positions.map(position => body[position]));
  if (!keeps) bounds.body = body.filter(index => !indices.has(index));
  if (choices.keepsSubtotals !== undefined) return;
  const found = excerpt(grid, body[subtotals.positions[0]]) + andMore(indices.size - 1);
  const [text, label] = keeps
    ? [`Kept as data, but a sum of other rows: ${found}.`, 'Leave sums out']
    : [`Left out as a sum of other rows: ${found}.`, 'Keep sums'];
  notes.push(noteWith(grid, text, label, { keepsSubtotals: !keeps }));
};

const offerOtherHeader: Step = ({ body, notes }, grid, choices) => {
  const other = choices.rowsAbove === undefined ? findOtherHeader(grid.rows, body) : undefined;
  if (other === undefined) return;
  const text = `Kept as data, but it may be a header: ${excerpt(grid, other)}.`;
  const rowsAbove = grid.sourceRows?.[other] ?? other;
  notes.push(noteWith(grid, text, 'Start the table there', { rowsAbove }));
};

const describeUnevenRows: Step = ({ header, body, notes }, { rows, place }) => {
  const width = header.length || rows[body[0]]?.length;
  const named = header.findLastIndex(isFilled) + 1 || width;
  const long = body.filter(
    index => rows[index].length > width && !isEmpty(rows[index].slice(width)),
  );
  const short = body.filter(index => rows[index].length < named);
  if (long.length > 0) {
    notes.push(
      `${counted(long.length, 'row')} had more cells than the first, kept in numbered columns. A separator may lack its quotes: see ${place(long[0])}.`,
    );
  }
  if (short.length > 0) {
    notes.push(
      `${counted(short.length, 'row')} had too few cells, and the missing ones are null: see ${place(short[0])}.`,
    );
  }
};

export function findBounds(grid: Grid, choices: TableSettings): TableBounds {
  const body = indicesWhere(grid.rows, row => !isEmpty(row));
  const bounds: TableBounds = { header: [], body, settings: {}, notes: [] };
  const steps = [takePreamble, takeHeader, takeRepeatedHeaders, takeFooter, takeSubtotals];
  for (const step of [...steps, offerOtherHeader, describeUnevenRows]) step(bounds, grid, choices);
  return bounds;
}
