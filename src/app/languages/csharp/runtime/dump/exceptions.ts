import { readMember } from '../core/objects.ts';
import { toException } from '../core/throwing.ts';
import { AggregateException } from '../library/exceptions/aggregate.ts';
import { Exception, exceptionType } from '../library/exceptions/exception.ts';
import { arrayOf } from '../core/arrays.ts';
import { child, translatingErrors } from './children.ts';
import { hintFor } from './exception-hints.ts';

/** These are shown in the message, or as the errors inside. */
const standardMembers = new Set(['Message', 'InnerException', 'InnerExceptions', 'ParamName']);

function innerErrors(exception: Exception): object {
  if (exception instanceof AggregateException) {
    return { errors: arrayOf(exceptionType, [...exception.exceptions]) };
  }
  return exception.InnerException ? { cause: exception.InnerException } : {};
}

/** A plain error with just what the user should see: an exception's own fields have our names. */
export function toShownError(thrown: Error): Error {
  const exception = toException(thrown);
  if (!(exception instanceof Exception)) return exception;

  const { name, message, stack, runtimeType } = exception;
  const shown = Object.assign(new Error(message), {
    name,
    stack,
    // The library's own `advice` knows the cause. The engine's `hint` is in TypeScript's words.
    hint:
      Reflect.get(exception, 'advice') ?? hintFor(name, message) ?? Reflect.get(exception, 'hint'),
    ...innerErrors(exception),
  });
  for (const member of runtimeType.members) {
    if (standardMembers.has(member.name)) continue;
    Object.defineProperty(shown, member.name, {
      enumerable: true,
      get: () =>
        child(
          translatingErrors(() => readMember(exception, member)),
          member.type,
        ),
    });
  }
  return shown;
}
