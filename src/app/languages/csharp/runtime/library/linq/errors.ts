// The engine's errors have .NET's messages, and need only its types.
import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  InvalidOperationError,
} from '../../../../../../engine/index.ts';
import {
  argumentException,
  FatalError,
  invalidOperation,
  nullReference,
} from '../../core/failures.ts';
import { addErrorTranslator } from '../../core/throwing.ts';

function translateArgumentError(error: ArgumentError): Error {
  const { paramName = null } = error;
  // .NET does not check the sequences that the selector of a `SelectMany` gives.
  if (paramName === 'selector result') return nullReference();
  const message = error.message.replace(/ \(Parameter '\w+'\)$/, '');
  if (error instanceof ArgumentNullError)
    return argumentException('ArgumentNullException', message, paramName);
  const isOutOfRange = error instanceof ArgumentOutOfRangeError;
  return argumentException(
    isOutOfRange ? 'ArgumentOutOfRangeException' : 'ArgumentException',
    message,
    paramName,
  );
}

/** The engine also stops queries that would hang or fill the memory. No `catch` may see that. */
function translateInvalidOperation({ message }: InvalidOperationError): Error {
  return /^(Sequence contains|Collection was modified)/.test(message)
    ? invalidOperation(message)
    : Object.assign(new FatalError(message), { name: 'Query stopped' });
}

/** A hint names operators after "use", "with" and "or". */
function withHintOf({ hint }: { hint?: string }, translated: Error): Error {
  return Object.assign(translated, {
    hint: hint?.replace(/(?<=\b(?:use|with|or) )[a-z]/g, letter => letter.toUpperCase()),
  });
}

addErrorTranslator(error => {
  // The engine's advice on a null argument is about JavaScript.
  if (error instanceof ArgumentNullError && error.paramName !== 'key')
    return translateArgumentError(error);
  if (error instanceof ArgumentError) return withHintOf(error, translateArgumentError(error));
  if (error instanceof InvalidOperationError)
    return withHintOf(error, translateInvalidOperation(error));
  return undefined;
});
