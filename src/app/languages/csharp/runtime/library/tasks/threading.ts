import { checkNotNull, exception, unsupported } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { iDisposable } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import type { Reference } from '../../core/reference.ts';
import { defineGenericType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { scheduler } from '../../core/scheduler.ts';
import type { Value } from '../../core/type-spec.ts';
import { outOfRange } from '../dates/checks.ts';
import { TimeSpan } from '../dates/time-span.ts';
import {
  type CultureInfo,
  currentCulture,
  currentUiCulture,
  setCurrentCulture,
  setCurrentUiCulture,
} from '../globalization/culture.ts';
import { boolType } from '../numbers/types.ts';
import { type CancellationToken, canceledError, noToken } from './cancellation.ts';
import { limit, Task } from './task.ts';
import { millisecondsOf, type Timeout, wholeMilliseconds } from './timeouts.ts';

export function currentThreadId(): number {
  host().note('Everything runs on one thread here. In .NET, tasks would show other thread ids.');
  return 1;
}

class Thread extends DotNetObject {
  override init(): this {
    throw unsupported('threads. Use Task.Run instead');
  }

  get ManagedThreadId(): number {
    return currentThreadId();
  }

  get CurrentCulture(): CultureInfo {
    return currentCulture();
  }

  set CurrentCulture(culture: CultureInfo | null) {
    setCurrentCulture(culture);
  }

  get CurrentUICulture(): CultureInfo {
    return currentUiCulture();
  }

  set CurrentUICulture(culture: CultureInfo | null) {
    setCurrentUiCulture(culture);
  }
}

function sleep(timeout: Timeout): void {
  const milliseconds = wholeMilliseconds(timeout);
  if (milliseconds < -1) {
    const name = typeof timeout === 'number' ? 'millisecondsTimeout' : 'timeout';
    throw outOfRange(
      name,
      milliseconds,
      `${name} ('${milliseconds}') must be greater than or equal to '-1'.`,
    );
  }
  scheduler().sleep(millisecondsOf(timeout, 'timeout'));
}

const onlyThread = new Thread();

defineType({
  name: 'System.Threading.Thread',
  kind: 'class',
  class: Thread,
  statics: {
    CurrentThread: () => onlyThread,
    Sleep: sleep,
  },
});

defineType({
  name: 'System.Threading.Timeout',
  kind: 'class',
  statics: { InfiniteTimeSpan: () => TimeSpan.of(-10_000n) },
});

class SemaphoreSlim extends DotNetObject {
  CurrentCount = 0;
  #maxCount = 0;
  readonly #waiters = new Set<Task>();

  override init(initialCount: number, maxCount = 0x7fffffff): this {
    if (initialCount < 0 || initialCount > maxCount) {
      throw outOfRange(
        'initialCount',
        initialCount,
        'The initialCount argument must be non-negative and less than or equal to the maximumCount.',
      );
    }
    if (maxCount <= 0) {
      throw outOfRange(
        'maxCount',
        maxCount,
        'The maximumCount argument must be a positive number. If a maximum is not required, use the constructor without a maxCount parameter.',
      );
    }
    this.CurrentCount = initialCount;
    this.#maxCount = maxCount;
    return this;
  }

  WaitAsync(timeout: Timeout = -1, token: CancellationToken = noToken): Task {
    const waiter = new Task(boolType);
    if (token.isCanceled) waiter.cancelBy(token);
    else if (this.CurrentCount > 0) {
      this.CurrentCount--;
      waiter.succeed(true);
    } else {
      const milliseconds = millisecondsOf(timeout, 'timeout');
      this.#waiters.add(waiter);
      const giveUp = (end: () => void) => () =>
        this.#waiters.delete(waiter) && scheduler().post(end);
      token.Register(giveUp(() => waiter.cancel(canceledError(token, 'operation'))));
      limit(
        waiter,
        milliseconds,
        noToken,
        () => this.#waiters.delete(waiter) && waiter.succeed(false),
      );
    }
    return waiter;
  }

  WaitAsyncOrCancel(token: CancellationToken): Task {
    return this.WaitAsync(-1, token);
  }

  Wait(timeout?: Timeout): boolean {
    return this.WaitAsync(timeout).outcome() as boolean;
  }

  Release(releaseCount = 1): number {
    const previous = this.CurrentCount;
    if (releaseCount < 1) {
      throw outOfRange(
        'releaseCount',
        releaseCount,
        'The releaseCount argument must be greater than zero.',
      );
    }
    if (previous + releaseCount > this.#maxCount) {
      throw exception(
        'System.Threading.SemaphoreFullException',
        'Adding the specified count to the semaphore would cause it to exceed its maximum count.',
      );
    }
    this.CurrentCount += releaseCount;
    for (const waiter of this.#waiters) {
      if (this.CurrentCount === 0) break;
      this.CurrentCount--;
      this.#waiters.delete(waiter);
      scheduler().post(() => waiter.succeed(true));
    }
    return previous;
  }

  Dispose(): void {}
}

defineType({
  name: 'System.Threading.SemaphoreSlim',
  kind: 'class',
  class: SemaphoreSlim,
  interfaces: () => [iDisposable],
});

class Lock extends DotNetObject {}

defineType({ name: 'System.Threading.Lock', kind: 'class', class: Lock });

function add(location: Reference<number | bigint>, amount: number | bigint): number | bigint {
  const { value } = location;
  return (location.value =
    typeof value === 'bigint'
      ? BigInt.asIntN(64, value + BigInt(amount))
      : (value + Number(amount)) | 0);
}

function compareExchange(location: Reference, value: Value, comparand: Value): Value {
  const original = location.value;
  if (Object.is(original, comparand)) location.value = value;
  return original;
}

const exchange = (location: Reference, value: Value): Value =>
  compareExchange(location, value, location.value);

const ofAnyType =
  <Args extends Value[]>(operation: (...args: Args) => Value) =>
  (type: RuntimeType, ...args: Args): Value => {
    if (!type.isValueType || type.spec.isPrimitive) return operation(...args);
    throw unsupported('Interlocked on a struct');
  };

defineType({
  name: 'System.Threading.Interlocked',
  kind: 'class',
  statics: {
    Add: add,
    Increment: (location: Reference<number | bigint>) => add(location, 1),
    Decrement: (location: Reference<number | bigint>) => add(location, -1),
    Read: (location: Reference) => location.value,
    Exchange: exchange,
    ExchangeObject: ofAnyType(exchange),
    CompareExchange: compareExchange,
    CompareExchangeObject: ofAnyType(compareExchange),
  },
});

class Progress extends DotNetObject {
  readonly #valueType: RuntimeType;
  #handler: ((value: Value) => void) | undefined;

  constructor(valueType: RuntimeType) {
    super();
    this.#valueType = valueType;
  }

  override get runtimeType(): RuntimeType {
    return progressType.of(this.#valueType);
  }

  override init(handler: ((value: Value) => void) | null): this {
    this.#handler = checkNotNull(handler, 'handler');
    return this;
  }

  /** The handler runs later, on the thread pool. */
  Report(value: Value): void {
    new Task().init(() => this.#handler?.(value)).Start();
  }
}

const iProgress = defineGenericType({
  name: 'System.IProgress`1',
  kind: 'interface',
  variance: ['in'],
});

const progressType = defineGenericType({
  name: 'System.Progress`1',
  kind: 'class',
  class: Progress,
  interfaces: type => [iProgress.of(type)],
});
