import { checkNotNull } from '../../core/failures.ts';
import { DotNetObject, ValueType } from '../../core/objects.ts';
import {
  defineGenericType,
  defineOwnType,
  defineType,
  type RuntimeType,
} from '../../core/runtime-type.ts';
import { iteratorMethod } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { boolType } from '../numbers/types.ts';
import { advance, type AsyncBody, Yielded } from './async-methods.ts';
import { ValueTask } from './awaitables.ts';
import { type CancellationToken, noToken } from './cancellation.ts';
import { type Awaitable, Task } from './task.ts';

export interface AsyncEnumerator {
  readonly Current: Value;
  MoveNextAsync(): Awaitable;
  DisposeAsync(): Awaitable;
}

export interface AsyncSequence {
  GetAsyncEnumerator(token?: CancellationToken): AsyncEnumerator;
}

const iAsyncDisposable = defineType({ name: 'System.IAsyncDisposable', kind: 'interface' });

export const iAsyncEnumerable = defineGenericType({
  name: 'System.Collections.Generic.IAsyncEnumerable`1',
  kind: 'interface',
  variance: ['out'],
});

const iAsyncEnumerator = defineGenericType({
  name: 'System.Collections.Generic.IAsyncEnumerator`1',
  kind: 'interface',
  variance: ['out'],
  interfaces: () => [iAsyncDisposable],
});

const iteratorType = defineOwnType({
  name: 'AsyncIterator`1',
  kind: 'class',
  interfaces: type => [iAsyncEnumerable.of(type), iAsyncEnumerator.of(type)],
});

class AsyncIterator extends DotNetObject implements AsyncSequence, AsyncEnumerator {
  Current: Value;
  readonly #element: RuntimeType;
  readonly #run: (token: CancellationToken) => AsyncBody;
  #body!: AsyncBody;

  constructor(element: RuntimeType, run: (token: CancellationToken) => AsyncBody) {
    super();
    this.#element = element;
    this.#run = run;
    this.Current = element.defaultValue();
  }

  override get runtimeType(): RuntimeType {
    return iteratorType.of(this.#element);
  }

  GetAsyncEnumerator(token = noToken): AsyncEnumerator {
    const enumerator = new AsyncIterator(this.#element, this.#run);
    enumerator.#body = this.#run(token);
    return enumerator;
  }

  MoveNextAsync(): ValueTask {
    const moved = advance(
      new Task(boolType),
      this.#body,
      () => this.#body.next(),
      ({ done, value }) => {
        if (value instanceof Yielded) this.Current = value.value;
        return !done;
      },
    );
    return ValueTask.of(moved);
  }

  DisposeAsync(): ValueTask {
    const leave = (): ReturnType<AsyncBody['return']> => this.#body.return(null);
    return ValueTask.of(advance(new Task(), this.#body, leave, () => null));
  }
}

/** What an async method with `yield` returns. */
export const asyncIteratorMethod = (
  element: RuntimeType,
  run: (token: CancellationToken) => AsyncBody,
): AsyncSequence => new AsyncIterator(element, run);

/** What `WithCancellation` and `ConfigureAwait` give. */
class ConfiguredSequence extends ValueType implements AsyncSequence {
  readonly element: RuntimeType;
  readonly source: AsyncSequence;
  readonly token: CancellationToken;

  constructor(element: RuntimeType, source: AsyncSequence, token = noToken) {
    super();
    this.element = element;
    this.source = source;
    this.token = token;
  }

  override get runtimeType(): RuntimeType {
    return configuredType.of(this.element);
  }

  WithCancellation(token: CancellationToken): ConfiguredSequence {
    return new ConfiguredSequence(this.element, this.source, token);
  }

  ConfigureAwait(): this {
    return this;
  }

  GetAsyncEnumerator(): AsyncEnumerator {
    return this.source.GetAsyncEnumerator(this.token);
  }
}

const configuredType = defineGenericType({
  name: 'System.Runtime.CompilerServices.ConfiguredCancelableAsyncEnumerable`1',
  kind: 'struct',
  class: ConfiguredSequence,
});

export function* readBlocking(
  source: AsyncSequence | null,
  token: CancellationToken,
): Generator<Value> {
  const enumerator = checkNotNull(source, 'source').GetAsyncEnumerator(token);
  try {
    while (enumerator.MoveNextAsync().AsTask().outcome()) yield enumerator.Current;
  } finally {
    enumerator.DisposeAsync().AsTask().outcome();
  }
}

defineType({
  name: 'System.Threading.Tasks.TaskAsyncEnumerableExtensions',
  kind: 'class',
  statics: {
    WithCancellation: (element: RuntimeType, source: AsyncSequence, token: CancellationToken) =>
      new ConfiguredSequence(element, source, token),
    ConfigureAwait: (element: RuntimeType, source: AsyncSequence) =>
      new ConfiguredSequence(element, source),
    ToBlockingEnumerable: (element: RuntimeType, source: AsyncSequence, token: CancellationToken) =>
      iteratorMethod(element, () => readBlocking(source, token)),
  },
});
