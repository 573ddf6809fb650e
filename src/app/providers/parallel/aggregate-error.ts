import { checkFunction } from '../../../engine/host.ts';

const NativeAggregateError: new (
  errors: unknown[],
  message: string,
) => Error & { errors: unknown[] } = globalThis.AggregateError;

/** A thrown value need not be an error, nor even printable. */
function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message;
  return Object(error) === error ? 'an object' : String(error);
}

/** The failures of a parallel query, from all of its workers: .NET's `AggregateException`. */
export class AggregateError extends NativeAggregateError {
  constructor(errors: unknown[]) {
    const messages = errors.map(error => ` (${messageOf(error)})`);
    super(errors, `One or more errors occurred.${messages.join('')}`);
  }

  /** A new error that holds the inner errors of all nested ones, those of the outer levels first. */
  flatten(): AggregateError {
    const leaves: unknown[] = [];
    // A set grows while it is read, and ends a cycle.
    const aggregates = new Set<{ errors: unknown[] }>([this]);
    for (const { errors } of aggregates) {
      for (const error of errors) {
        if (error instanceof NativeAggregateError) aggregates.add(error);
        else leaves.push(error);
      }
    }
    return new AggregateError(leaves);
  }

  /** Calls `predicate` with each inner error, and throws those for which it does not return true. */
  handle(predicate: (error: unknown) => unknown): void {
    const isHandled = checkFunction(predicate, 'predicate');
    const unhandled = this.errors.filter(error => !isHandled(error));
    if (unhandled.length > 0) throw new AggregateError(unhandled);
  }
}
