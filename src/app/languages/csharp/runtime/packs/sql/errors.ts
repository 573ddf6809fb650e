// The provider's errors as .NET's exceptions, in C#'s words.
import { InvalidOperationError } from '../../../../../../engine/index.ts';
import { refusals, SqliteError, Untranslatable } from '../../../../../providers/sql/errors.ts';
import { checkFailures } from '../../../../../providers/sql/storage/checks.ts';
import { divideByZero, exception, invalidOperation } from '../../core/failures.ts';
import { addErrorTranslator, toException } from '../../core/throwing.ts';
import { defineException, exceptionType } from '../../library/exceptions/exception.ts';

const [sqliteException, updateException] = [
  'Microsoft.Data.Sqlite.SqliteException',
  'Microsoft.EntityFrameworkCore.DbUpdateException',
];
const updateMessage =
  'An error occurred while saving the entity changes. See the inner exception for details.';

defineException(sqliteException, exceptionType, 'SQLite refused a statement.');
defineException(updateException, exceptionType, updateMessage);

/** Where the provider's advice is about TypeScript. */
const rewordings: [RegExp, string][] = [
  [/, or add asQueryable\(\) to the list/, ', or a list of plain values'],
  [/Put the values in a table with asQueryable.*/, 'Test a list of any length with Contains.'],
  [/Leave out an id/, 'Leave the Id at 0'],
  [/Names are as in the editor\. /, ''],
  [/\$\{value\}/, 'a parameter, such as {0}'],
  [/\bsubmitChanges\b/, 'SaveChanges'],
  [/\bexecuteCommand\b/, 'Database.ExecuteSqlRaw'],
  [/single\(x => x\.id === 1\)/, 'Find(1)'],
  [/\borderBy\b/, 'OrderBy'],
  [/with select\b/, 'with Select'],
  [/\basEnumerable\b/, 'AsEnumerable'],
];

const reworded = (text: string): string =>
  rewordings.reduce((result, [pattern, words]) => result.replace(pattern, words), text);

const advising = (error: Error, advice: string | undefined): Error =>
  Object.assign(error, { advice: advice && reworded(advice) });

function untranslated(what: string, reason: string): Error {
  return advising(
    invalidOperation(
      `${what} could not be translated to SQL: ${reworded(reason)}. Rewrite it, or call AsEnumerable() before it to go on in memory.`,
    ),
    'Everything before AsEnumerable() still runs in the database, so filter there first. The last Select of a query may call any method.',
  );
}

function fromSqlite({ message, hint }: SqliteError): Error {
  if (message === checkFailures.divisor) return divideByZero();
  if (Object.values(checkFailures).includes(message)) return untranslated('This query', message);
  return advising(exception(sqliteException, message), hint);
}

addErrorTranslator(error => {
  const refusal = refusals.get(error);
  if (refusal) {
    // The provider quotes an operator's call under its own name for it.
    const quote = refusal.quote.replace(/^[a-z](?=\w*\((?:\)|…|-?\d+\)|.*=>))/, letter =>
      letter.toUpperCase(),
    );
    return untranslated(`\`${quote}\``, refusal.reason);
  }
  if (error instanceof InvalidOperationError && error.message.startsWith('One query cannot'))
    return advising(invalidOperation(error.message), 'Join them in memory, after AsEnumerable().');
  if (error instanceof Untranslatable) return untranslated('This query', error.message);
  return error instanceof SqliteError ? fromSqlite(error) : undefined;
});

/** Runs what changes a database, or SQL of the user's own. */
export function changing<T>(change: () => T): T {
  try {
    return change();
  } catch (error) {
    if (!(error instanceof InvalidOperationError) || refusals.has(error)) throw error;
    throw advising(invalidOperation(reworded(error.message)), error.hint);
  }
}

export function saving(save: () => void): void {
  try {
    changing(save);
  } catch (error) {
    if (!(error instanceof SqliteError)) throw error;
    throw advising(exception(updateException, updateMessage, toException(error)), error.hint);
  }
}
