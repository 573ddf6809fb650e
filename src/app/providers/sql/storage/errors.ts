import { SqliteError } from '../errors.ts';

const hints: [RegExp, string][] = [
  [
    /^UNIQUE constraint/,
    'Another row has this value already. Leave out an id, and the database picks one.',
  ],
  [
    /^FOREIGN KEY constraint/,
    'A row refers to one that does not exist, or a deleted row is still referred to.',
  ],
  [/^NOT NULL constraint/, 'Give this column a value.'],
  [
    /^no such (table|column)/,
    'Names are as in the editor. Put text in single quotes, or pass it as ${value}.',
  ],
  [/malformed|not a database/, 'The file is damaged. Add it again from a good copy.'],
];

/** The driver throws plain errors, and sometimes only text. */
export function toSqliteError(thrown: unknown): SqliteError {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const error = new SqliteError(message);
  const hint = hints.find(([pattern]) => pattern.test(message))?.[1];
  return hint ? Object.assign(error, { hint }) : error;
}
