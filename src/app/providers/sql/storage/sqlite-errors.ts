import { SqliteError } from '../errors.ts';

interface Explanation {
  pattern: RegExp;
  /** A sentence to follow SQLite's words, where they are too short to be understood. */
  meaning?: string;
  hint: string;
}

const longListHint =
  'Put the values in a table with asQueryable(), and join that. A query that is not raw SQL can also test a list of any length with contains.';

const explanations: Explanation[] = [
  {
    pattern: /^UNIQUE constraint/,
    hint: 'Another row has this value already. Leave out an id, and the database picks one.',
  },
  {
    pattern: /^FOREIGN KEY constraint/,
    hint: 'A row refers to one that does not exist, or a deleted row is still referred to.',
  },
  { pattern: /^NOT NULL constraint/, hint: 'Give this column a value.' },
  {
    pattern: /^cannot (INSERT into|UPDATE) generated column/,
    hint: 'The database computes this column from the others, so leave it out.',
  },
  {
    pattern: /^no such (table|column)/,
    hint: 'Names are as in the editor. Double quotes enclose a name: put text in single quotes, or pass it as ${value}.',
  },
  {
    pattern: /^too many (columns|terms in (GROUP|ORDER) BY)/,
    meaning: 'SQLite allows at most 2,000 columns in a table, a result, a grouping or an order.',
    hint: 'Keep only the columns that you need, with select.',
  },
  {
    pattern: /^too many SQL variables/,
    meaning: 'SQLite allows at most 32,766 parameters in a statement, and each value is one.',
    hint: longListHint,
  },
  {
    pattern: /^too many arguments on function/,
    meaning: 'SQLite allows at most 1,000 values in a call, or columns in a nested list.',
    hint: 'Pass fewer values, or keep only the columns that you need, with select.',
  },
  {
    pattern: /^Expression tree is too large/,
    meaning: 'The statement has too many conditions or operators for SQLite.',
    hint: longListHint,
  },
  {
    pattern: /^integer overflow/,
    meaning: "A result is too large for SQLite's integers, which end near 9.2 × 10¹⁸.",
    hint: 'Calculate in memory, after asEnumerable(). In raw SQL, total() adds in floating point.',
  },
  {
    pattern: /malformed|not a database/,
    hint: 'The file is damaged. Add it again from a good copy.',
  },
];

/** The driver throws plain errors, and sometimes only text. */
export function toSqliteError(thrown: unknown): SqliteError {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const { meaning, hint } = explanations.find(({ pattern }) => pattern.test(message)) ?? {};
  const error = new SqliteError(meaning ? `${message}. ${meaning}` : message);
  return hint ? Object.assign(error, { hint }) : error;
}
