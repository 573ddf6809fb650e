import { type Callback, checkFunction } from '../core/checks.ts';
import { badArgument, typeName, withHint } from '../core/failures.ts';
import { type Cursor, endOfSequence } from '../core/cursor.ts';
import { Source } from '../core/source.ts';
import { InvalidCastError } from '../errors.ts';
import { tryFuseWhere } from '../fast-paths/array-fusion.ts';

function whereCursor(input: Cursor, predicate: Callback): Cursor {
  let index = 0;
  return {
    next() {
      for (;;) {
        const item = input.next();
        if (item === endOfSequence || predicate(item, index++)) return item;
      }
    },
    close: input.close,
  };
}

export function where(source: Source, callback: unknown): Source {
  const predicate = checkFunction(callback, 'predicate');
  return (
    tryFuseWhere(source, predicate) ??
    new Source(() => whereCursor(source.open(), predicate), source.traits)
  );
}

const valueTypes: unknown[] = ['number', 'bigint', 'boolean'];
const typeNames = [...valueTypes, 'string', 'symbol', 'object', 'function'];

/** The predicate of `ofType`. */
export function isOfType(type: unknown): Callback<boolean> {
  if (typeof type === 'function' && type.prototype) {
    return item => item != null && Object(item) instanceof type;
  }
  if (typeNames.includes(type)) return item => item != null && typeof item === type;
  throw badArgument(type, 'type', `a class, or one of: ${typeNames.join(', ')}`);
}

/** The selector of `cast`. As in C#, null casts to anything but a value type. */
export function castTo(type: unknown): Callback {
  const matches = isOfType(type);
  const name = typeof type === 'function' ? type.name : type;
  return item => {
    if (matches(item) || (item == null && !valueTypes.includes(type))) return item;
    throw withHint(
      new InvalidCastError(`Unable to cast object of type '${typeName(item)}' to type '${name}'.`),
      'Use ofType to skip other types, or select to convert them.',
    );
  };
}
