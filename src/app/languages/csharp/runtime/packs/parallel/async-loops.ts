// `ForEachAsync` and `ForAsync`. Their steps overlap wherever they await, as tasks do.
import { checkNotNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { scheduler } from '../../core/scheduler.ts';
import { caught } from '../../core/throwing.ts';
import type { Value } from '../../core/type-spec.ts';
import { type Elements, sequenceOf } from '../../library/linq/arguments.ts';
import { processorCount } from '../../library/system/environment.ts';
import { type AsyncBody, startAsync, yielded } from '../../library/tasks/async-methods.ts';
import { asyncIteratorMethod, type AsyncSequence } from '../../library/tasks/async-sequences.ts';
import { CancellationToken, CancellationTokenSource } from '../../library/tasks/cancellation.ts';
import { type Awaitable, completedTask, Task } from '../../library/tasks/task.ts';
import { objectType } from '../../core/objects.ts';
import { noLimit, ParallelOptions } from './loop-types.ts';
import { note, startWork } from './notes.ts';
import { type Integer, integers } from './sources.ts';

type Body = (item: Value, token: CancellationToken) => Awaitable;
type Arguments = [Body | null] | [ParallelOptions | CancellationToken | null, Body | null];

function optionsOf(args: Arguments): ParallelOptions {
  if (args.length === 1) return new ParallelOptions();
  const given = checkNotNull(args[0], 'parallelOptions');
  if (!(given instanceof CancellationToken)) return given;
  return Object.assign(new ParallelOptions(), { CancellationToken: given });
}

/** Each worker takes the next element when its last step ends. A failure cancels the others' token. */
function runLoop(source: AsyncSequence, args: Arguments): Task {
  const { CancellationToken: token, MaxDegreeOfParallelism: degree } = optionsOf(args);
  const body = checkNotNull(args.at(-1) as Body | null, 'body');
  const loop = new Task();
  if (token.isCanceled) {
    loop.cancelBy(token);
    return loop;
  }
  startWork();
  if (degree !== 1) note('asyncOverlap');

  const cancellation = new CancellationTokenSource().link([token]);
  const enumerator = source.GetAsyncEnumerator(cancellation.Token);
  const errors: Error[] = [];
  let spareWorkers = degree === noLimit ? processorCount() : degree;
  let busyWorkers = 0;
  let lastRead = completedTask();

  /** Gives a list of the next element, which is empty at the end. An enumerator serves one reader at a time. */
  function* readAfter(previous: Task): AsyncBody {
    yield previous;
    const hasNext = !cancellation.isCanceled && (yield enumerator.MoveNextAsync());
    return hasNext ? [enumerator.Current] : [];
  }

  function* work(): AsyncBody<void> {
    try {
      for (let isFirst = true; !cancellation.isCanceled; isFirst = false) {
        const items = (yield (lastRead = startAsync(undefined, readAfter(lastRead)))) as Value[];
        if (items.length === 0) break;
        if (isFirst && spareWorkers > 0) addWorker();
        yield body(items[0], cancellation.Token);
        if (token.CanBeCanceled) scheduler().fireTimerIfDue();
      }
    } catch (thrown) {
      const error = caught(thrown);
      // Every worker that waits for a read learns of its failure.
      if (!errors.includes(error)) errors.push(error);
      cancellation.Cancel();
    }
    if (--busyWorkers > 0) return;
    const disposal = enumerator.DisposeAsync().AsTask();
    disposal.whenDone(() => end([...errors, ...disposal.errors]));
  }

  function end(failures: Error[]): void {
    if (token.isCanceled) loop.cancelBy(token);
    else if (failures.length > 0) loop.fail(failures);
    else loop.succeed();
  }

  function addWorker(): void {
    spareWorkers--;
    busyWorkers++;
    new Task().init(() => startAsync(undefined, work())).Start();
  }

  addWorker();
  return loop;
}

const asAsync = (items: Iterable<Value>): AsyncSequence =>
  asyncIteratorMethod(objectType, function* (): AsyncBody<void> {
    for (const item of items) yield yielded(item);
  });

export const asyncLoops = {
  ForAsync: (from: Integer, to: Integer, ...args: Arguments): Task =>
    runLoop(asAsync(integers(from, to)), args),
  ForEachAsync: (_element: RuntimeType, source: Elements, ...args: Arguments): Task =>
    runLoop(asAsync(sequenceOf(source, 'source')), args),
  ForEachOfAsyncSequence: (
    _element: RuntimeType,
    source: AsyncSequence | null,
    ...args: Arguments
  ): Task => runLoop(checkNotNull(source, 'source'), args),
};
