// What the user should know about how the columns of a database are read.
import { from } from '../../../../engine/index.ts';
import type { Alternative, Note } from '../../../data/files/data-file.ts';
import { columnKey, type DatabaseFormat } from '../../../data/files/table-schema.ts';
import type { Doubt } from '../../../providers/sql/columns/column-type.ts';
import type { ColumnReading } from '../../../providers/sql/columns/read-schema.ts';
import { counted, quoted } from '../message-text.ts';

interface Wording {
  /** What follows the names of the columns. */
  text: string;
  /** The other formats, each with the words for it on a button. */
  others: Partial<Record<DatabaseFormat, string>>;
}

const wordings: Record<Doubt, Wording> = {
  'decimal-text': {
    text: 'Decimals that are stored as text are read as numbers.',
    others: { text: 'text' },
  },
  'maybe-numbers': {
    text: 'Kept as text, and sorted as text, though it may hold numbers.',
    others: { 'decimal-point': 'numbers' },
  },
  'maybe-dates': {
    text: 'Kept as text, because not every value is a date like 2025-12-31.',
    others: { date: 'dates' },
  },
  'filled-in-utc': {
    text: 'Read as UTC, because the database fills in the current time, which is in UTC.',
    others: { date: 'local time' },
  },
  mixed: {
    text: 'Some values are numbers and some are text, which sorts after all numbers.',
    others: { 'decimal-point': 'numbers', text: 'text' },
  },
  'large-integers': {
    text: 'Whole numbers above 2⁵³ are rounded. As text, they keep every digit.',
    others: { text: 'text' },
  },
};

function alternativesFor({ table, column }: ColumnReading, { others }: Wording): Alternative[] {
  return Object.entries(others).map(([format, words]) => ({
    label: `Read ${column} as ${words}`,
    choices: { columnFormats: { [columnKey(table, column)]: format as DatabaseFormat } },
  }));
}

/** The columns of a table that raise the same doubt share one note. */
function doubtNotes(readings: ColumnReading[]): Note[] {
  const groups = from(readings).groupBy(({ table, doubt }) => ({ table, doubt }));
  return groups.toArray().flatMap(([...group]) => {
    const [{ table, doubt }] = group;
    if (!doubt) return [];
    const columns = group.map(({ column }) => quoted(column)).join(', ');
    return {
      text: `${columns} in ${quoted(table)}: ${wordings[doubt].text}`,
      alternatives: group.flatMap(reading => alternativesFor(reading, wordings[doubt])),
    };
  });
}

function misfitNotes({ table, column, misfits }: ColumnReading): Note[] {
  if (!misfits) return [];
  const others = misfits.count > 1 ? `, like ${counted(misfits.count - 1, 'other value')}` : '';
  return [
    `${quoted(column)} in ${quoted(table)}: ${quoted(misfits.example)} does not fit the chosen type, and is read as null${others}.`,
  ];
}

export const columnNotes = (readings: ColumnReading[]): Note[] => [
  ...readings.flatMap(misfitNotes),
  ...doubtNotes(readings),
];
