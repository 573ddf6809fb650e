import { TypedValue } from '../../../../../dump/snapshot/index.ts';
import type { RuntimeType } from '../core/runtime-type.ts';
import { toException } from '../core/throwing.ts';
import type { Value } from '../core/type-spec.ts';

export const child = (value: Value, type: RuntimeType): TypedValue => new TypedValue(value, type);

/** Runs the user's code, so that the dump shows the very exception that the program then gets. */
export function translatingErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw toException(error);
  }
}

export function* mapElements<T, R>(source: Iterable<T>, map: (element: T) => R): Generator<R> {
  try {
    for (const element of source) yield map(element);
  } catch (error) {
    throw toException(error);
  }
}
