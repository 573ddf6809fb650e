// How the engine is to compare the keys of a sort.
import type { Comparison } from '../../../../../../engine/index.ts';
import { checkNotNull, exception } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { caught } from '../../core/throwing.ts';
import type { Value } from '../../core/type-spec.ts';
import { cultureOf } from '../globalization/culture.ts';
import { type Func, type Order, orderOf } from './arguments.ts';

export interface SortKey {
  selector: Func;
  compare?: Comparison<Value>;
  /** Whether comparing two keys can throw. */
  canFail?: boolean;
}

/** The engine orders any object that has a `compareTo`. */
class CulturalKey {
  readonly type: RuntimeType;
  readonly text: Value;

  constructor(type: RuntimeType, text: Value) {
    this.type = type;
    this.text = text;
  }

  compareTo(other: CulturalKey): number {
    return this.type.compare(this.text, other.text);
  }
}

const sortsAsEnglish = (culture: string): boolean => culture === 'en-US' || culture === '';

/** The engine sorts bare strings quickest, as English. The culture counts when the query runs. */
const textSelector =
  (type: RuntimeType, selector: Func): Func =>
  element => {
    const text = selector(element);
    return text === null || sortsAsEnglish(cultureOf(null).Name)
      ? text
      : new CulturalKey(type, text);
  };

const causes = new WeakMap<object, Error>();

/** A full sort in .NET wraps what its comparer throws. */
const wrappingFailures =
  (compare: Comparison<Value>): Comparison<Value> =>
  (first, second) => {
    try {
      return compare(first, second);
    } catch (error) {
      const cause = caught(error);
      const message = 'Failed to compare two elements in the array.';
      const failure = Object.assign(exception('InvalidOperationException', message, cause), {
        hint: 'Sort by a key such as a number or a string, and by further keys with ThenBy.',
      });
      causes.set(failure, cause);
      throw failure;
    }
  };

/** A search for a part of a sort does not. */
export function unwrappingFailures<T>(search: () => T): T {
  try {
    return search();
  } catch (error) {
    throw causes.get(error as object) ?? error;
  }
}

const totallyOrdered = /^System\.(Decimal|DateTime|DateOnly|TimeOnly|TimeSpan)$/;

export function sortKeyOf(type: RuntimeType, keySelector: Func, comparer: Order): SortKey {
  const selector = checkNotNull(keySelector, 'keySelector');
  if (!comparer && type.spec.keyword === 'string')
    return { selector: textSelector(type, selector) };
  const compare = orderOf(type, comparer)?.compare;
  if (!compare || (!comparer && totallyOrdered.test(type.spec.name))) return { selector, compare };
  return { selector, compare: wrappingFailures(compare), canFail: true };
}
