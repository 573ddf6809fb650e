// The engine's async sequences run on promises, which always pause and cannot be waited for by
// `.Result`. So C#'s read their source here, and leave what needs all elements to `Enumerable`.
import { arrayOf } from '../../core/arrays.ts';
import { checkNotNull } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { iterate, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Func } from '../linq/arguments.ts';
import { type AsyncBody, startAsync, yielded } from '../tasks/async-methods.ts';
import { type AsyncSequence, asyncIteratorMethod } from '../tasks/async-sequences.ts';
import { ValueTask } from '../tasks/awaitables.ts';
import type { CancellationToken } from '../tasks/cancellation.ts';
import type { Awaitable } from '../tasks/task.ts';

export type Type = RuntimeType;
export type Token = CancellationToken;
export type Source = AsyncSequence | null;

/** A delegate, whether or not it is async. It ignores arguments that it has no parameter for. */
export type Callback = (token: Token, ...values: Value[]) => AsyncBody;

/** One function serves all the overloads of an operator, since the delegate's type tells them apart. */
export function callbackOf({ typeArguments }: Type, delegate: Func | null, name: string): Callback {
  const call = checkNotNull(delegate, name);
  const isAsync =
    typeArguments.at(-1)?.spec.class === ValueTask &&
    typeArguments.at(-2)?.spec.name === 'System.Threading.CancellationToken';
  const count = typeArguments.length - (isAsync ? 2 : 1);
  return function* (token, ...values) {
    values.length = count;
    return isAsync ? yield call(...values, token) as Awaitable : call(...values);
  };
}

/** `await foreach`. It stops early if `visit` gives true. */
export function* forEach(
  source: AsyncSequence,
  token: Token,
  visit: (element: Value, index: number) => AsyncBody | boolean,
): AsyncBody<void> {
  const enumerator = source.GetAsyncEnumerator(token);
  try {
    for (let index = 0; yield enumerator.MoveNextAsync(); index++) {
      const visiting = visit(enumerator.Current, index);
      if (typeof visiting === 'boolean' ? visiting : yield* visiting) return;
    }
  } finally {
    yield enumerator.DisposeAsync();
  }
}

export function* gather(source: AsyncSequence, token: Token, limit = Infinity): AsyncBody<Value[]> {
  const elements = arrayOf<Value>(objectType, []);
  yield* forEach(source, token, element => elements.push(element) >= limit);
  return elements;
}

export type Keyed = readonly [key: Value, element: Value];

export const keyOf: Func = keyed => (keyed as Keyed)[0];
export const elementOf: Func = keyed => (keyed as Keyed)[1];

/** Each key is made as soon as its element arrives. */
export function* gatherKeyed(
  source: AsyncSequence,
  token: Token,
  keySelector: Callback,
  elementSelector?: Callback,
): AsyncBody<Keyed[]> {
  const pairs = arrayOf<Keyed>(objectType, []);
  yield* forEach(source, token, function* (element) {
    const key = yield* keySelector(token, element);
    pairs.push([key, elementSelector ? yield* elementSelector(token, element) : element]);
  });
  return pairs;
}

export function* yieldAll(elements: Sequence | null): AsyncBody<void> {
  for (const element of iterate(elements)) yield yielded(element);
}

export const passOn = (source: AsyncSequence, token: Token): AsyncBody<void> =>
  forEach(source, token, element => yieldAll([element]));

/** An operator that gives a sequence. Its source is checked at once, and read later. */
export function query(
  element: Type,
  source: Source,
  run: (source: AsyncSequence, token: Token) => AsyncBody<void>,
  sourceName = 'source',
): AsyncSequence {
  const checked = checkNotNull(source, sourceName);
  return asyncIteratorMethod(element, token => run(checked, token));
}

/** An operator that gives one value. */
export const start = (
  result: Type,
  source: Source,
  run: (source: AsyncSequence) => AsyncBody,
): ValueTask => ValueTask.of(startAsync(result, run(checkNotNull(source, 'source'))));

/** Reads at most `limit` elements, and makes the result from those. */
export const gathered = (
  result: Type,
  source: Source,
  token: Token,
  finish: (found: Value[]) => Value,
  limit?: number,
): ValueTask =>
  start(result, source, function* (checked) {
    return finish(yield* gather(checked, token, limit));
  });

export const plain = (call: Func): Callback =>
  // eslint-disable-next-line require-yield -- It awaits nothing, but stands in for those that do.
  function* (_token, ...values) {
    return call(...values);
  };
