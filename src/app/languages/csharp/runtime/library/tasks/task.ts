import { caught } from '../../core/throwing.ts';
import { checkNotNull, exception, invalidOperation } from '../../core/failures.ts';
import { host, perRun } from '../../core/host.ts';
import { iDisposable } from '../../core/interfaces.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineGenericType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { scheduler } from '../../core/scheduler.ts';
import type { Value } from '../../core/type-spec.ts';
import { defineLibraryEnum } from '../enums.ts';
import { AggregateException } from '../exceptions/aggregate.ts';
import { OperationCanceledException } from '../exceptions/common.ts';
import type { Exception } from '../exceptions/exception.ts';
import { type CancellationToken, canceledError, noToken } from './cancellation.ts';
import { millisecondsOf, type Timeout } from './timeouts.ts';

/** `TaskStatus`. */
export const statuses = {
  Created: 0,
  WaitingForActivation: 1,
  WaitingToRun: 2,
  Running: 3,
  WaitingForChildrenToComplete: 4,
  RanToCompletion: 5,
  Canceled: 6,
  Faulted: 7,
};

defineLibraryEnum('System.Threading.Tasks.TaskStatus', Object.keys(statuses));

/** What `await` accepts. */
export interface Awaitable {
  AsTask(): Task;
}

export const aggregate = (errors: readonly Error[]): Exception =>
  new AggregateException().initFrom(errors as Exception[]);

const ids = perRun(() => ({ last: 0 }));

/** Beyond this, what follows a task is queued, so that a long chain cannot overflow the stack. */
const maxInlineDepth = 100;
let inlineDepth = 0;

export class Task extends DotNetObject implements Awaitable {
  /** Undefined unless it is a `Task<T>`. */
  readonly resultType: RuntimeType | undefined;
  status = statuses.WaitingForActivation;
  value: Value = null;
  /** Why it failed, or the one exception that tells of its cancellation. */
  errors: readonly Error[] = [];
  #continuations: (() => void)[] = [];
  #work: (() => void) | undefined;
  #id: number | undefined;

  constructor(resultType?: RuntimeType) {
    super();
    this.resultType = resultType;
  }

  override get runtimeType(): RuntimeType {
    return taskTypeOf(this.resultType);
  }

  override init(action: (() => Value) | null, token: CancellationToken = noToken): this {
    const work = checkNotNull(action, this.resultType ? 'function' : 'action');
    this.status = statuses.Created;
    this.#work = () => (token.isCanceled ? this.cancelBy(token) : this.execute(work, token));
    if (token.isCanceled) this.cancelBy(token);
    return this;
  }

  get isDone(): boolean {
    return this.status >= statuses.RanToCompletion;
  }

  /** Does nothing, and gives false, if the task has ended already. */
  settle(status: number, value: Value, errors: readonly Error[]): boolean {
    if (this.isDone) return false;
    this.status = status;
    this.value = value;
    this.errors = errors;
    inlineDepth++;
    try {
      for (const continuation of this.#continuations.splice(0)) {
        if (inlineDepth > maxInlineDepth) scheduler().post(continuation);
        else continuation();
      }
    } finally {
      inlineDepth--;
    }
    return true;
  }

  succeed(value: Value = null): boolean {
    return this.settle(statuses.RanToCompletion, value, []);
  }

  fail(errors: readonly Error[]): boolean {
    return this.settle(statuses.Faulted, null, errors);
  }

  cancel(error: Error): boolean {
    return this.settle(statuses.Canceled, null, [error]);
  }

  cancelBy(token: CancellationToken): boolean {
    return this.cancel(canceledError(token, 'task'));
  }

  /** Ends as `other` did. */
  adopt(other: Task): boolean {
    return this.settle(other.status, other.value, other.errors);
  }

  /** Only the task's own token cancels it. Any other cancellation is a failure. */
  execute(work: () => Value, token: CancellationToken): boolean {
    this.status = statuses.Running;
    let value: Value;
    try {
      value = work();
    } catch (thrown) {
      const error = caught(thrown);
      const isOwn =
        error instanceof OperationCanceledException && token.Equals(error.CancellationToken);
      return isOwn && token.isCanceled ? this.cancel(error) : this.fail([error]);
    }
    return this.succeed(value);
  }

  whenDone(continuation: () => void): void {
    if (this.isDone) continuation();
    else this.#continuations.push(continuation);
  }

  /** What `await` gives or throws. */
  outcome(): Value {
    if (!this.isDone) scheduler().block(() => this.isDone);
    if (this.status !== statuses.RanToCompletion) throw this.errors[0];
    return this.value;
  }

  /** What a call that blocks reports. */
  get reportedErrors(): readonly Error[] {
    return this.status === statuses.Canceled ? [canceledError(noToken, 'task')] : this.errors;
  }

  AsTask(): Task {
    return this;
  }

  get Id(): number {
    return (this.#id ??= ++ids().last);
  }

  get Status(): number {
    if (!this.isDone) scheduler().poll();
    return this.status;
  }

  get IsCompleted(): boolean {
    return this.Status >= statuses.RanToCompletion;
  }

  get IsCompletedSuccessfully(): boolean {
    return this.Status === statuses.RanToCompletion;
  }

  get IsCanceled(): boolean {
    return this.Status === statuses.Canceled;
  }

  get IsFaulted(): boolean {
    return this.Status === statuses.Faulted;
  }

  get Exception(): Exception | null {
    return this.IsFaulted ? aggregate(this.errors) : null;
  }

  get Result(): Value {
    this.Wait();
    return this.value;
  }

  Start(): void {
    const work = this.#takeWork('Start');
    this.status = statuses.WaitingToRun;
    scheduler().unfinished++;
    scheduler().post(() => {
      this.whenDone(() => scheduler().unfinished--);
      work();
    });
  }

  RunSynchronously(): void {
    this.#takeWork('RunSynchronously')();
  }

  #takeWork(method: string): () => void {
    const work = this.#work;
    if (work && this.status === statuses.Created) return work;
    const isStart = method === 'Start';
    const kinds = {
      done: isStart ? 'a task that has completed' : 'a task that has already completed',
      promise: isStart
        ? 'a promise-style task'
        : 'a task not bound to a delegate, such as the task returned from an asynchronous method',
      started: 'a task that was already started',
    };
    const kind = this.isDone ? kinds.done : work ? kinds.started : kinds.promise;
    throw invalidOperation(`${method} may not be called on ${kind}.`);
  }

  Wait(timeout: Timeout = -1, token: CancellationToken = noToken): boolean {
    if (!blockOn(this, millisecondsOf(timeout, 'timeout'), token)) return false;
    if (this.status === statuses.Canceled) token.ThrowIfCancellationRequested();
    if (this.status !== statuses.RanToCompletion) throw aggregate(this.reportedErrors);
    return true;
  }

  WaitOrCancel(token: CancellationToken): void {
    this.Wait(-1, token);
  }

  WaitAsync(timeout: Timeout, token: CancellationToken = noToken): Task {
    const limited = new Task(this.resultType);
    const milliseconds = millisecondsOf(timeout, 'timeout');
    this.whenDone(() => limited.adopt(this));
    return limit(limited, milliseconds, token, () =>
      limited.fail([exception('TimeoutException', 'The operation has timed out.')]),
    );
  }

  WaitAsyncOrCancel(token: CancellationToken): Task {
    return this.WaitAsync(-1, token);
  }

  override ToString(): string | null {
    host().note(
      'This printed a task, not its result: await it first. .NET may show another type name.',
    );
    return super.ToString();
  }

  Dispose(): void {
    if (this.isDone) return;
    throw invalidOperation(
      'A task may only be disposed if it is in a completion state (RanToCompletion, Faulted or Canceled).',
    );
  }
}

/** Unless `task` ends first, the token cancels it, or `onTimeout` is called. */
export function limit(
  task: Task,
  milliseconds: number,
  token: CancellationToken,
  onTimeout: () => void,
): Task {
  if (task.isDone) return task;
  const registration = token.Register(() => task.cancelBy(token));
  task.whenDone(() => registration.Dispose());
  if (milliseconds === 0) onTimeout();
  else if (milliseconds < Infinity) task.whenDone(scheduler().after(milliseconds, onTimeout));
  return task;
}

/** Tells whether `task` ended in time. */
export function blockOn(task: Task, milliseconds: number, token: CancellationToken): boolean {
  if (task.isDone) return true;
  const wait = new Task();
  task.whenDone(() => wait.succeed(true));
  limit(wait, milliseconds, token, () => wait.succeed(false));
  scheduler().block(() => wait.isDone);
  if (wait.status === statuses.Canceled) token.ThrowIfCancellationRequested();
  return wait.value as boolean;
}

export function completedTask(resultType?: RuntimeType, value: Value = null): Task {
  const task = new Task(resultType);
  task.succeed(value);
  return task;
}

export const taskType = defineType({
  name: 'System.Threading.Tasks.Task',
  kind: 'class',
  interfaces: () => [iDisposable],
  statics: {},
  class: Task,
});

// One class serves both types, since its `runtimeType` follows from its `resultType`.
const resultTaskType = defineGenericType({
  name: 'System.Threading.Tasks.Task`1',
  kind: 'class',
  base: () => taskType,
  class: Task,
});

export const taskTypeOf = (resultType?: RuntimeType): RuntimeType =>
  resultType ? resultTaskType.of(resultType) : taskType;
