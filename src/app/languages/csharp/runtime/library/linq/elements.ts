// The operators that pick one element.
import { checkNotNull } from '../../core/failures.ts';
import { Index } from '../../core/ranges.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkListIndex } from '../collections/checks.ts';
import { List } from '../collections/list.ts';
import { type Elements, type Func, orDefault, queryOf } from './arguments.ts';
import { isOrdered } from './ordering.ts';
import { positionOf } from './partitioning.ts';
import { unwrappingFailures } from './sort-keys.ts';

type Search = 'first' | 'last' | 'single';

function search(method: Search | `${Search}OrDefault`, source: Elements, predicate?: Func): Value {
  const query = queryOf(source);
  if (predicate === undefined) {
    const sortsPartly = isOrdered(source) && !method.startsWith('single');
    return sortsPartly ? unwrappingFailures(() => query[method]()) : query[method]();
  }
  return query[method as Search](checkNotNull(predicate, 'predicate'));
}

const orThrow =
  (method: Search) =>
  (_element: RuntimeType, source: Elements, predicate?: Func): Value =>
    search(method, source, predicate);

const orFallBack =
  (method: `${Search}OrDefault`) =>
  (element: RuntimeType, source: Elements, predicate?: Func, defaultValue?: Value): Value => {
    const found = search(method, source, predicate);
    return found === undefined ? orDefault(element, defaultValue) : found;
  };

/** The overload whose second argument is the default value, and not a predicate. */
const orGiven =
  (method: `${Search}OrDefault`) =>
  (element: RuntimeType, source: Elements, defaultValue: Value): Value =>
    orFallBack(method)(element, source, undefined, defaultValue);

function elementAt(
  method: 'elementAt' | 'elementAtOrDefault',
  source: Elements,
  index: number | Index,
): Value {
  const position = index instanceof Index ? positionOf(index) : index;
  return unwrappingFailures(() => queryOf(source)[method](position));
}

export const elements = {
  First: orThrow('first'),
  Last: orThrow('last'),
  Single: orThrow('single'),
  FirstOrDefault: orFallBack('firstOrDefault'),
  LastOrDefault: orFallBack('lastOrDefault'),
  SingleOrDefault: orFallBack('singleOrDefault'),
  FirstOr: orGiven('firstOrDefault'),
  LastOr: orGiven('lastOrDefault'),
  SingleOr: orGiven('singleOrDefault'),

  ElementAt(_element: RuntimeType, source: Elements, index: number | Index): Value {
    // .NET asks a list's indexer, whose exception has another message.
    const items = source instanceof List ? source.items : source;
    if (Array.isArray(items)) {
      checkListIndex(index instanceof Index ? index.GetOffset(items.length) : index, items.length);
    }
    return elementAt('elementAt', source, index);
  },

  ElementAtOrDefault: (element: RuntimeType, source: Elements, index: number | Index): Value =>
    orDefault(element, elementAt('elementAtOrDefault', source, index)),
};
