// Unlike CSV, a workbook knows what each cell is. That counts for more than how the cell looks.
import type { Alternative, ColumnFormat, Note, Settings } from '../../../data/files/data-file.ts';
import { type Cell, isPlaceholder, kindOfFormat } from '../table/cells.ts';
import { counted, quoted } from '../message-text.ts';
import { convertColumn } from '../table/columns.ts';
import type { StoredColumn } from '../table/grid.ts';
import type { CellKind } from './cell-content.ts';
import type { MatrixCell } from './cell-matrix.ts';
import { isCopiedAcross } from './merges.ts';
import { spellAddress, spellRange } from './ranges.ts';

/** The settings that give this column a format. */
type Choose = (format: ColumnFormat) => Settings;

type Decision = Omit<StoredColumn, 'cells'>;

/** The kinds of cell that become null, each with its note. */
const faults: Partial<Record<CellKind, (cell: string, others: string) => string>> = {
  error: (cell, others) => `The error ${cell} became null${others}.`,
  missingDay: (cell, others) => `${cell} is no day of the calendar, and became null${others}.`,
  uncalculated: (cell, others) =>
    `The formula ${cell} has no stored result, and became null${others}. Open the workbook in a spreadsheet program, save it, and add it again.`,
};

const readAsLabels: Record<ColumnFormat, string> = {
  text: 'Keep as text',
  boolean: 'Read as true or false',
  'decimal-point': 'Read as numbers',
  'decimal-comma': 'Read as numbers with a decimal comma',
  date: 'Read as dates',
  'day-first': 'Read as dates, day first',
  'month-first': 'Read as dates, month first',
};

const nouns = { number: 'a number', date: 'a date', boolean: 'true or false' };

const isText = ({ kind }: MatrixCell): boolean => kind === 'text' || kind === 'literal';
const describe = (cell: MatrixCell): string => `${quoted(cell.value)} in ${spellAddress(cell)}`;

function describeFaults(cells: MatrixCell[]): Note[] {
  return Object.entries(faults).flatMap(([kind, noteOn]) => {
    const [first, ...rest] = cells.filter(cell => cell.kind === kind);
    const others = rest.length > 0 ? `, like ${counted(rest.length, 'other cell')}` : '';
    return first ? [noteOn(describe(first), others)] : [];
  });
}

function describeMerges(cells: MatrixCell[]): Note[] {
  const [first, ...rest] = new Set(cells.flatMap(({ merge }) => merge ?? []));
  if (!first) return [];
  const others = rest.length > 0 ? `, as for ${counted(rest.length, 'other range')}` : '';
  const hasNumbers = cells.some(({ merge, kind }) => merge && kind === 'number');
  const warning = hasNumbers ? ' A sum counts a merged number each time.' : '';
  return [
    {
      text: `The value of the merged range ${spellRange(first)} is repeated in its cells${others}.${warning}`,
      alternatives: [{ label: 'Fill only the first cell', choices: { fillsMergedCells: false } }],
    },
  ];
}

/** Text is never taken for a number that is written otherwise, as 1.10 and 1.1 are. */
function decideOnText(cells: MatrixCell[], values: Cell[], choose: Choose): Decision {
  const filled = cells.filter(({ kind, value }) => !faults[kind] && !isPlaceholder(value));
  const texts = filled.filter(isText);
  if (texts.length === 0) return { notes: [] };
  const { conversion, other } = convertColumn({ name: '', cells: values });
  const kind = kindOfFormat[conversion.format];
  if (kind === 'text') return { notes: [] };

  const offer = (format: ColumnFormat): Alternative => ({
    label: readAsLabels[format],
    choices: choose(format),
  });
  const isRewritten = ({ value }: MatrixCell): boolean => String(Number(value)) !== value;
  const kept =
    kind === 'number'
      ? (texts.find(isRewritten) ?? (texts.length === filled.length ? texts[0] : undefined))
      : texts.find(cell => cell.kind === 'literal');
  if (kept) {
    const text = `Kept as text, because ${describe(kept)} is stored as text.`;
    const alternatives = (other ? [conversion, other] : [conversion]).map(({ format }) =>
      offer(format),
    );
    return { format: 'text', notes: [{ text, alternatives }] };
  }
  // A column with two readings gets its note when one is chosen.
  if (other) return { notes: [] };
  const text = `${describe(texts[0])} is stored as text, and was read as ${nouns[kind]}.`;
  return { notes: [{ text, alternatives: [offer('text')] }] };
}

function decideFormat(cells: MatrixCell[], values: Cell[], choose: Choose): Decision {
  const asText = (text: string, label: string): Decision => ({
    format: 'text',
    notes: [{ text, alternatives: [{ label, choices: choose('decimal-point') }] }],
  });
  const padded = cells.find(({ kind }) => kind === 'padded');
  if (padded) {
    const text = `Kept as text, because the format of ${describe(padded)} pads it with zeros.`;
    return asText(text, readAsLabels['decimal-point']);
  }
  const duration = cells.find(({ kind }) => kind === 'duration');
  if (duration)
    return asText(`Durations are text, such as ${describe(duration)}.`, 'Read as hours');
  return decideOnText(cells, values, choose);
}

/** `column` has an element for each row of data. `chosen` is the user's format, if there is one. */
export function readStoredColumn(
  column: (MatrixCell | undefined)[],
  chosen: ColumnFormat | undefined,
  choose: Choose,
): StoredColumn {
  // A remark that is merged across columns of numbers or dates would turn them into text.
  const isTyped = column.some(cell => cell && !cell.merge && !isText(cell) && !faults[cell.kind]);
  const shown = column.map(cell =>
    cell && isTyped && isText(cell) && isCopiedAcross(cell) ? undefined : cell,
  );
  const wantsNumbers = chosen !== undefined && kindOfFormat[chosen] === 'number';
  const values = shown.map((cell): Cell => {
    if (!cell || faults[cell.kind]) return '';
    return wantsNumbers ? (cell.number ?? cell.value) : cell.value;
  });

  const cells = shown.filter(cell => cell !== undefined);
  const decision: Decision = chosen ? { notes: [] } : decideFormat(cells, values, choose);
  return {
    cells: values,
    format: decision.format,
    notes: [...describeFaults(cells), ...describeMerges(cells), ...decision.notes],
  };
}
