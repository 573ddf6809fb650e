// Turns what JavaScript and the engine throw into what .NET would have thrown.
import { exception, FatalError, nullReference } from './failures.ts';
import type { Instance } from './runtime-type.ts';
import type { Value } from './type-spec.ts';

type Translator = (error: Error) => Error | undefined;

const translators: Translator[] = [];

/** Lets a part of the library say which exception one of the engine's errors stands for. A pack's goes first. */
export function addErrorTranslator(translator: Translator): void {
  translators.unshift(translator);
}

function fatal(name: string, message: string): FatalError {
  return Object.assign(new FatalError(message), { name });
}

function translate(error: Error): Error {
  for (const translator of translators) {
    const translated = translator(error);
    if (translated) return translated;
  }
  // Every browser's wording names null. Undefined is never a C# value, so that would be our fault.
  if (error instanceof TypeError && /\bnull\b/.test(error.message)) return nullReference();
  if (/call stack|too much recursion/i.test(error.message)) {
    return fatal(
      'Stack overflow',
      'A method, property or query keeps calling itself. If it does end, it is too deep for a browser, whose stack is smaller than that of .NET.',
    );
  }
  if (/string length|allocation/i.test(error.message)) {
    return fatal('Out of memory', 'The program needs more memory than a browser gives it.');
  }
  return fatal('Internal error', `This is a fault of LINQ Lab, not of your code: ${String(error)}`);
}

/** A C# exception, or a `FatalError`. It keeps the stack, which leads to the user's line. */
export function toException(thrown: unknown): Error {
  const error = thrown as Error;
  if (error instanceof FatalError || 'runtimeType' in Object(error)) return error;
  return Object.assign(translate(error), { stack: error.stack });
}

const caughtExceptions = new WeakSet<Error>();

/** A program can look at a thrown exception only after it has caught it. */
export const wasThrown = (error: Error): boolean => caughtExceptions.has(error);

/** The start of every `catch`. */
export function caught(thrown: unknown): Error {
  const error = toException(thrown);
  if (error instanceof FatalError) throw error;
  caughtExceptions.add(error);
  return error;
}

/** `throw` as an expression. */
export function raise(error: Value): never {
  throw error ?? nullReference();
}

/** An exception in a filter makes the filter false. */
export function passesFilter(filter: () => boolean): boolean {
  try {
    return filter();
  } catch (error) {
    caught(error);
    return false;
  }
}

export function noMatchingArm(value: Instance | null): never {
  const message = 'Non-exhaustive switch expression failed to match its input.';
  throw exception(
    'System.Runtime.CompilerServices.SwitchExpressionException',
    value === null ? message : `${message}\nUnmatched value was ${value.ToString()}.`,
  );
}
