// Starting, continuing and combining tasks. A name that ends in `Of` is the overload with a result.
import { arrayOf, arrayType } from '../../core/arrays.ts';
import { argumentOutOfRange, badArgument, checkNotNull } from '../../core/failures.ts';
import { addMembers, DotNetObject } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { scheduler } from '../../core/scheduler.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { OperationCanceledException } from '../exceptions/common.ts';
import { addStatics } from '../numbers/types.ts';
import { yielded } from './async-methods.ts';
import { type AsyncSequence, asyncIteratorMethod } from './async-sequences.ts';
import { YieldAwaitable } from './awaitables.ts';
import { type CancellationToken, noToken } from './cancellation.ts';
import {
  aggregate,
  blockOn,
  completedTask,
  limit,
  statuses,
  Task,
  taskType,
  taskTypeOf,
} from './task.ts';
import { millisecondsOf, type Timeout } from './timeouts.ts';

type ResultType = RuntimeType | undefined;
type Work = (() => Value) | null;
type Tasks = Sequence<Task | null> | null;

/** Makes the overload without a result from the one with. */
const withoutResult =
  <Rest extends unknown[], Result>(method: (type: ResultType, ...rest: Rest) => Result) =>
  (...rest: Rest): Result =>
    method(undefined, ...rest);

function run(type: ResultType, work: Work, token = noToken): Task {
  const task = new Task(type).init(work, token);
  if (!task.isDone) task.Start();
  return task;
}

function unwrap(type: ResultType, task: Task | null): Task {
  const outer = checkNotNull(task, 'task');
  const proxy = new Task(type);
  outer.whenDone(() => {
    const inner = outer.value as Task | null;
    if (inner) inner.whenDone(() => proxy.adopt(inner));
    else if (outer.status === statuses.RanToCompletion) proxy.cancelBy(noToken);
    else if (outer.errors[0] instanceof OperationCanceledException) proxy.cancel(outer.errors[0]);
    else proxy.adopt(outer);
  });
  return proxy;
}

const runAndUnwrap = (type: ResultType, work: Work, token = noToken): Task =>
  unwrap(type, run(taskTypeOf(type), work, token));

function fromException(type: ResultType, exception: Error | null): Task {
  const task = new Task(type);
  task.fail([checkNotNull(exception, 'exception')]);
  return task;
}

function fromCanceled(type: ResultType, token: CancellationToken): Task {
  if (!token.isCanceled) throw argumentOutOfRange('cancellationToken');
  const task = new Task(type);
  task.cancelBy(token);
  return task;
}

function delay(timeout: Timeout, token = noToken): Task {
  const message =
    typeof timeout === 'number'
      ? 'The value needs to be either -1 (signifying an infinite timeout), 0 or a positive integer.'
      : 'The value needs to translate in milliseconds to -1 (signifying an infinite timeout), 0, or a positive integer less than or equal to the maximum allowed timer duration.';
  const milliseconds = millisecondsOf(timeout, 'delay', message);
  const task = new Task();
  // What follows a canceled delay runs on another thread, after `Cancel` has returned.
  if (token.isCanceled) task.cancelBy(token);
  const registration = token.Register(() => scheduler().post(() => task.cancelBy(token)));
  task.whenDone(() => registration.Dispose());
  return limit(task, milliseconds, noToken, () => task.succeed());
}

function listTasks(tasks: Tasks, ifNull = 'The tasks argument included a null value.'): Task[] {
  const all = [...checkNotNull(tasks, 'tasks')];
  if (all.includes(null)) throw badArgument(ifNull, 'tasks');
  return all as Task[];
}

function whenAll(type: ResultType, tasks: Tasks): Task {
  const all = listTasks(tasks);
  const combined = new Task(type && arrayType(type));
  const ended: Task[] = [];
  function finish(): void {
    // .NET lists the failures of tasks with results by position, and of others as they happen.
    const ordered = type ? all : ended;
    const errors = ordered.flatMap(task => (task.status === statuses.Faulted ? task.errors : []));
    const canceled = ordered.find(task => task.status === statuses.Canceled);
    if (errors.length > 0) combined.fail(errors);
    else if (canceled) combined.adopt(canceled);
    else
      combined.succeed(
        type &&
          arrayOf(
            type,
            all.map(task => task.value),
          ),
      );
  }
  for (const task of all) task.whenDone(() => ended.push(task) === all.length && finish());
  if (all.length === 0) finish();
  return combined;
}

function whenAny(type: ResultType, tasks: Tasks): Task {
  const all = listTasks(tasks);
  if (all.length === 0) throw badArgument('The tasks argument contains no tasks.', 'tasks');
  const first = new Task(taskTypeOf(type));
  for (const task of all) task.whenDone(() => first.succeed(task));
  return first;
}

function whenEach(type: ResultType, tasks: Tasks): AsyncSequence {
  const all = listTasks(tasks);
  const places = all.map(() => new Task());
  let endedCount = 0;
  let readCount = 0;
  for (const task of all) task.whenDone(() => places[endedCount++].succeed(task));
  return asyncIteratorMethod(taskTypeOf(type), function* (token) {
    while (readCount < all.length) yield yielded(yield places[readCount++].WaitAsync(-1, token));
  });
}

const nullInArray = 'The tasks array included at least one null element.';

function waitAll(tasks: Tasks, timeout: Timeout = -1): boolean {
  const all = listTasks(tasks, nullInArray);
  const milliseconds = millisecondsOf(timeout, 'timeout');
  if (!blockOn(whenAll(undefined, all), milliseconds, noToken)) return false;
  const errors = all.flatMap(task => task.reportedErrors);
  if (errors.length > 0) throw aggregate(errors);
  return true;
}

function waitAny(tasks: Tasks, timeout: Timeout = -1): number {
  const all = listTasks(tasks, nullInArray);
  if (all.length === 0) return -1;
  const first = whenAny(undefined, all);
  blockOn(first, millisecondsOf(timeout, 'timeout'), noToken);
  return all.indexOf(first.value as Task);
}

/** The flags of `TaskContinuationOptions` that we read. */
const notOn = {
  [statuses.RanToCompletion]: 0x10000,
  [statuses.Faulted]: 0x20000,
  [statuses.Canceled]: 0x40000,
};
const executeSynchronously = 0x80000;

type Continuation = ((task: Task) => Value) | null;

function continueWith(type: ResultType, task: Task, continuation: Continuation, options = 0): Task {
  const work = checkNotNull(continuation, type ? 'continuationFunction' : 'continuationAction');
  const next = new Task(type);
  task.whenDone(() => {
    if (options & notOn[task.status]) next.cancelBy(noToken);
    else if (options & executeSynchronously) next.execute(() => work(task), noToken);
    else next.init(() => work(task)).Start();
  });
  return next;
}

class ContinuationMembers {
  ContinueWith(this: Task, continuation: Continuation, options?: number): Task {
    return continueWith(undefined, this, continuation, options);
  }

  ContinueWithOf(
    this: Task,
    type: RuntimeType,
    continuation: Continuation,
    options?: number,
  ): Task {
    return continueWith(type, this, continuation, options);
  }
}

addMembers(Task.prototype, ContinuationMembers);

class TaskFactory extends DotNetObject {
  StartNew(work: Work, token?: CancellationToken): Task {
    return run(undefined, work, token);
  }

  StartNewOf(type: RuntimeType, work: Work, token?: CancellationToken): Task {
    return run(type, work, token);
  }
}

const factory = new TaskFactory();
const completed = completedTask();

addStatics(taskType, {
  CompletedTask: () => completed,
  Factory: () => factory,
  Delay: delay,
  Yield: () => new YieldAwaitable(),
  FromResult: completedTask,
  FromException: withoutResult(fromException),
  FromExceptionOf: fromException,
  FromCanceled: withoutResult(fromCanceled),
  FromCanceledOf: fromCanceled,
  Run: withoutResult(run),
  RunOf: run,
  RunAsync: withoutResult(runAndUnwrap),
  RunAsyncOf: runAndUnwrap,
  WhenAll: withoutResult(whenAll),
  WhenAllOf: whenAll,
  WhenAny: withoutResult(whenAny),
  WhenAnyOf: whenAny,
  WhenEach: withoutResult(whenEach),
  WhenEachOf: whenEach,
  WaitAll: waitAll,
  WaitAny: waitAny,
});

defineType({ name: 'System.Threading.Tasks.TaskFactory', kind: 'class', class: TaskFactory });

defineType({
  name: 'System.Threading.Tasks.TaskExtensions',
  kind: 'class',
  statics: { Unwrap: withoutResult(unwrap), UnwrapOf: unwrap },
});
