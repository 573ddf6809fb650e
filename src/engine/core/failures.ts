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
  return typeof value === 'object' ? value.constructor?.name || 'Object' : typeof value;
}

/** `expected` completes the sentence "Pass …". */
export function badArgument(value: unknown, name: string, expected: string): Error {
  const error =
    value == null
      ? new ArgumentNullError(name)
      : new ArgumentError(`A value of type ${typeName(value)} is not valid here.`, name);
  return withHint(error, `Pass ${expected}.`);
}

export function outOfRange(name: string, hint: string): Error {
  return withHint(new ArgumentOutOfRangeError(name), hint);
}

export function noElements(hint = 'Check with any() first, or use defaultIfEmpty(value).'): Error {
  return invalidOperation('Sequence contains no elements', hint);
}

export function collectionModified(): Error {
  return invalidOperation(
    'Collection was modified; enumeration operation may not execute.',
    'A query reads its source while you loop over it. Loop over a copy: add toArray().',
  );
}

export function nullKey(): Error {
  return withHint(
    new ArgumentNullError('key'),
    'A dictionary has no null key. Filter nulls out with where, or use groupBy or toLookup.',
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
