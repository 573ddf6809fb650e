import { checkNotNull, exception } from '../../core/failures.ts';
import { iDisposable } from '../../core/interfaces.ts';
import { DotNetObject, identityHash, ValueType } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import { scheduler } from '../../core/scheduler.ts';
import { caught } from '../../core/throwing.ts';
import type { Value } from '../../core/type-spec.ts';
import { AggregateException } from '../exceptions/aggregate.ts';
import { OperationCanceledException, TaskCanceledException } from '../exceptions/common.ts';
import type { Exception } from '../exceptions/exception.ts';
import { boolType } from '../numbers/types.ts';
import { millisecondsOf, type Timeout } from './timeouts.ts';

export function canceledError(token: CancellationToken, of: 'task' | 'operation'): Error {
  const Class = of === 'task' ? TaskCanceledException : OperationCanceledException;
  return new Class().initWithToken(token);
}

class Registration extends ValueType {
  source: CancellationTokenSource | undefined;
  callback = (): void => {};

  Unregister(): boolean {
    return this.source?.registrations.delete(this) ?? false;
  }

  Dispose(): void {
    this.Unregister();
  }
}

export class CancellationToken extends ValueType {
  source: CancellationTokenSource | undefined;

  override init(canceled: boolean): this {
    if (canceled) (this.source = new CancellationTokenSource()).Cancel();
    return this;
  }

  get isCanceled(): boolean {
    return this.source?.isCanceled ?? false;
  }

  get IsCancellationRequested(): boolean {
    return this.source?.IsCancellationRequested ?? false;
  }

  get CanBeCanceled(): boolean {
    return this.source !== undefined;
  }

  ThrowIfCancellationRequested(): void {
    if (this.IsCancellationRequested) throw canceledError(this, 'operation');
  }

  Register(callback: (() => void) | null): Registration {
    const registration = new Registration();
    registration.callback = checkNotNull(callback, 'callback');
    if (this.isCanceled) registration.callback();
    else (registration.source = this.source)?.registrations.add(registration);
    return registration;
  }

  override Equals(other: Value): boolean {
    return other instanceof CancellationToken && other.source === this.source;
  }

  override GetHashCode(): number {
    return this.source ? identityHash(this.source) : 0;
  }
}

export class CancellationTokenSource extends DotNetObject {
  isCanceled = false;
  readonly registrations = new Set<Registration>();
  #isDisposed = false;
  #stopTimer: (() => void) | undefined;

  override init(delay?: Timeout): this {
    if (delay === undefined) return this;
    if (millisecondsOf(delay, 'delay') === 0) this.Cancel();
    else this.CancelAfter(delay);
    return this;
  }

  get Token(): CancellationToken {
    this.#checkNotDisposed();
    return Object.assign(new CancellationToken(), { source: this });
  }

  get IsCancellationRequested(): boolean {
    if (!this.isCanceled) scheduler().poll();
    return this.isCanceled;
  }

  Cancel(): void {
    this.#checkNotDisposed();
    if (this.isCanceled) return;
    this.isCanceled = true;
    this.#stopTimer?.();
    const errors: Error[] = [];
    for (const registration of [...this.registrations].reverse()) {
      try {
        if (registration.Unregister()) registration.callback();
      } catch (error) {
        errors.push(caught(error));
      }
    }
    if (errors.length > 0) throw new AggregateException().initFrom(errors as Exception[]);
  }

  CancelAfter(delay: Timeout): void {
    const milliseconds = millisecondsOf(delay, 'delay');
    this.#checkNotDisposed();
    this.#stopTimer?.();
    if (this.isCanceled || milliseconds === Infinity) return;
    this.#stopTimer = scheduler().after(milliseconds, () => this.Cancel());
  }

  link(tokens: readonly CancellationToken[]): this {
    for (const token of tokens) token.Register(() => this.#isDisposed || this.Cancel());
    return this;
  }

  Dispose(): void {
    this.#isDisposed = true;
    this.#stopTimer?.();
  }

  #checkNotDisposed(): void {
    if (!this.#isDisposed) return;
    throw exception('ObjectDisposedException', 'The CancellationTokenSource has been disposed.');
  }
}

export const noToken = new CancellationToken();

/** A token that is canceled when either is. */
export function linkTokens(first: CancellationToken, second: CancellationToken): CancellationToken {
  if (!first.CanBeCanceled) return second;
  if (!second.CanBeCanceled || first.Equals(second)) return first;
  return new CancellationTokenSource().link([first, second]).Token;
}

defineType({
  name: 'System.Threading.CancellationToken',
  kind: 'struct',
  class: CancellationToken,
  members: () =>
    ['IsCancellationRequested', 'CanBeCanceled'].map(name => ({ name, key: name, type: boolType })),
  statics: {
    None: () => noToken,
    op_Equality: (left: CancellationToken, right: CancellationToken) => left.Equals(right),
    op_Inequality: (left: CancellationToken, right: CancellationToken) => !left.Equals(right),
  },
});

defineType({
  name: 'System.Threading.CancellationTokenRegistration',
  kind: 'struct',
  class: Registration,
  interfaces: () => [iDisposable],
});

defineType({
  name: 'System.Threading.CancellationTokenSource',
  kind: 'class',
  class: CancellationTokenSource,
  interfaces: () => [iDisposable],
  constructors: () => [{ key: 'init', parameters: [] }],
  statics: {
    CreateLinkedTokenSource: (tokens: CancellationToken[] | null) =>
      new CancellationTokenSource().link(checkNotNull(tokens, 'tokens')),
  },
});
