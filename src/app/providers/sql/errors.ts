import { invalidOperation } from '../../../engine/host.ts';

/** Its message says why something has no SQL. `quoting` turns it into the error that a user sees. */
export class Untranslatable extends Error {}

const maxQuoteLength = 160;
const errorsWithoutCallSite = new WeakSet<object>();

/** The parts of each translation error, for a language that has its own words for the rest. */
export const refusals = new WeakMap<Error, { quote: string; reason: string }>();

export function translationError(text: string, reason: string): Error {
  const line = text.replace(/\s+/g, ' ');
  const quote = line.length > maxQuoteLength ? `${line.slice(0, maxQuoteLength)}…` : line;
  const error = invalidOperation(
    `\`${quote}\` could not be translated to SQL: ${reason}. ` +
      'Rewrite it, or call asEnumerable() before it to go on in memory.',
    'Everything before asEnumerable() still runs in the database, so filter there first.',
  );
  errorsWithoutCallSite.add(error);
  refusals.set(error, { quote, reason });
  return error;
}

/** Runs `translate`. If that finds something untranslatable, the error quotes `text`. */
export function quoting<T>(text: string, translate: () => T): T {
  try {
    return translate();
  } catch (error) {
    throw error instanceof Untranslatable ? translationError(text, error.message) : error;
  }
}

/** A query is translated when it runs, but its error must point to where the operator was called. */
export function withCallSite<T>(site: Error, translate: () => T): T {
  try {
    return translate();
  } catch (error) {
    if (error instanceof Error && errorsWithoutCallSite.delete(error)) {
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
