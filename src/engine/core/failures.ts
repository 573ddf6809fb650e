import {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  InvalidOperationError,
} from '../errors.ts';

export function withHint(error: Error, hint: string): Error {
  return Object.assign(error, { hint });
}

export function invalidOperation(message: string, hint: string): Error {
  return withHint(new InvalidOperationError(message), hint);
}

/** A value's `typeof` name, or its class. */
export function typeName(value: unknown): string {
  if (value === null) return 'null';
  return (typeof value === 'object' && value.constructor?.name) || typeof value;
}

/** `expected` completes the sentence "Pass …". */
export function badArgument(value: unknown, name: string, expected: string): Error {
  const error =
    value == null
      ? new ArgumentNullError(name)
      : new ArgumentError(`Unable to use a value of type ${typeName(value)}.`, name);
  return withHint(error, `Pass ${expected}.`);
}

export function outOfRange(name: string, hint: string): Error {
  return withHint(new ArgumentOutOfRangeError(name), hint);
}

export function noElements(hint = 'If finding nothing is normal here, use defaultIfEmpty.'): Error {
  return invalidOperation('Sequence contains no elements', hint);
}

export function collectionModified(): Error {
  return invalidOperation(
    'Collection was modified; enumeration operation may not execute.',
    'Loop over a copy, made with toArray().',
  );
}

export function nullKey(): Error {
  return withHint(
    new ArgumentNullError('key'),
    'To keep null keys, use groupBy or toLookup. To skip them, use where.',
  );
}

export function duplicateKey(key: unknown): Error {
  return withHint(
    new ArgumentError(`An item with the same key has already been added. Key: ${keyText(key)}`),
    'Use toLookup to keep every element of a key, or distinctBy to keep the first.',
  );
}

function keyText(key: unknown): string {
  try {
    const text = String(key);
    return Array.isArray(key) || text === '[object Object]' ? JSON.stringify(key) : text;
  } catch {
    // A key that cannot be printed, such as a cyclic one, must not hide the real error.
    return typeName(key);
  }
}
