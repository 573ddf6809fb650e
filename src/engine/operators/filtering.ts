import { type Callback, checkFunction } from '../core/checks.ts';
import { badArgument, typeName, withHint } from '../core/failures.ts';
import { arrayOf, type Cursor, END, Source } from '../core/source.ts';
import { InvalidCastError } from '../errors.ts';

class WhereCursor implements Cursor {
  readonly #input: Cursor;
  readonly #predicate: Callback;
  #index = 0;

  constructor(input: Cursor, predicate: Callback) {
    this.#input = input;
    this.#predicate = predicate;
  }

  next(): unknown {
    const input = this.#input;
    const predicate = this.#predicate;
    for (;;) {
      const item = input.next();
      if (item === END || predicate(item, this.#index++)) return item;
    }
  }

  close(): void {
    this.#input.close();
  }
}

export function where(source: Source, callback: unknown): Source {
  const predicate = checkFunction(callback, 'predicate');
  const items = arrayOf(source);
  return new Source(
    () => new WhereCursor(source.open(), predicate),
    source.traits,
    undefined,
    items && { kind: 'scan', items, predicate },
  );
}

const VALUE_TYPES: unknown[] = ['number', 'bigint', 'boolean'];
const TYPE_NAMES = [...VALUE_TYPES, 'string', 'symbol', 'object', 'function'];

/** The predicate of `ofType`. */
export function isOfType(type: unknown): Callback<boolean> {
  if (typeof type === 'function' && type.prototype) {
    return item => item != null && Object(item) instanceof type;
  }
  if (TYPE_NAMES.includes(type)) return item => item != null && typeof item === type;
  throw badArgument(type, 'type', `a class, or one of these names: ${TYPE_NAMES.join(', ')}`);
}

/** The selector of `cast`. As in C#, null casts to anything but a value type. */
export function castTo(type: unknown): Callback {
  const matches = isOfType(type);
  const name = typeof type === 'function' ? type.name : type;
  return item => {
    if (matches(item) || (item == null && !VALUE_TYPES.includes(type))) return item;
    throw withHint(
      new InvalidCastError(`Unable to cast object of type '${typeName(item)}' to type '${name}'.`),
      'cast never converts. Use ofType to skip other types, or select to convert them.',
    );
  };
}
