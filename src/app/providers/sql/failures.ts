import { invalidOperation } from '../../../engine/host.ts';

/** Why something has no SQL. Whoever knows the text of that something turns this into an error. */
export class Refusal extends Error {}

const longestQuote = 160;
const untranslated = new WeakSet<object>();

export function notTranslatable(text: string, reason: string): Error {
  const line = text.replace(/\s+/g, ' ');
  const quote = line.length > longestQuote ? `${line.slice(0, longestQuote)}…` : line;
  const error = invalidOperation(
    `\`${quote}\` could not be translated to SQL: ${reason}. ` +
      'Rewrite it, or call asEnumerable() before it to go on in memory.',
    'Everything before asEnumerable() still runs in the database, so filter there first.',
  );
  untranslated.add(error);
  return error;
}

/** Does `work`, and blames `text` for a refusal that nothing inside it has been blamed for. */
export function blaming<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? notTranslatable(text, error.message) : error;
  }
}

/** A query is translated when it runs, but its error belongs where the operator was written. */
export function thrownFrom<T>(site: Error, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && untranslated.delete(error)) {
      error.stack = `${error.name}: ${error.message}\n${site.stack?.replace(/^Error\n/, '')}`;
    }
    throw error;
  }
}

/** SQLite refused a statement: .NET's `SqliteException`. */
export class SqliteError extends Error {
  override name = 'SqliteError';
  /** What to do instead. */
  declare hint?: string;
}
