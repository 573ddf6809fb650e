import { halt } from './host.ts';
import { definitionOf } from './registry.ts';
import type { Value } from './type-spec.ts';

/** Ends the program. No `catch` sees it. */
export class FatalError extends Error {
  constructor(message?: string, options?: ErrorOptions) {
    super(message, options);
    halt(this);
  }
}

/** `Environment.Exit`: it ends the program, and is no failure. */
export class ProgramExit extends FatalError {}

/** Throw it wherever .NET does something that we do not. A different answer is never an option. */
export function unsupported(construct: string): FatalError {
  const error = new FatalError(`This is valid C# that LINQ Lab does not run: ${construct}.`);
  return Object.assign(error, { name: 'Not supported' });
}

type ExceptionClass = new () => { init(message: string, inner: Value): Error };

/** One of the library's exceptions, with its whole message. `System.` may be left out. */
export function exception(name: string, message: string, inner: Value = null): Error {
  const { spec } = definitionOf(name.includes('.') ? name : `System.${name}`);
  return new (spec.class as ExceptionClass)().init(message, inner);
}

/** The parameter's name is added to the message when it is read, as in .NET. */
export function argumentException(name: string, message: string, paramName: string | null): Error {
  return Object.assign(exception(name, message), { ParamName: paramName });
}

export const badArgument = (message: string, paramName: string | null = null): Error =>
  argumentException('ArgumentException', message, paramName);

export const argumentOutOfRange = (
  paramName: string | null,
  message = 'Specified argument was out of the range of valid values.',
): Error => argumentException('ArgumentOutOfRangeException', message, paramName);

export const invalidOperation = (message: string): Error =>
  exception('InvalidOperationException', message);

export const nullReference = (): Error =>
  exception('NullReferenceException', 'Object reference not set to an instance of an object.');

export const overflow = (message = 'Arithmetic operation resulted in an overflow.'): Error =>
  exception('OverflowException', message);

export const divideByZero = (): Error =>
  exception('DivideByZeroException', 'Attempted to divide by zero.');

export function notNull<T>(value: T | null): T {
  if (value === null) throw nullReference();
  return value;
}

export function checkNotNull<T>(argument: T | null, paramName: string): T {
  if (argument !== null) return argument;
  throw argumentException('ArgumentNullException', 'Value cannot be null.', paramName);
}
