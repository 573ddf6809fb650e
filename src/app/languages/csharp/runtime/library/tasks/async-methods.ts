// An async method is a generator that yields what it awaits.
import { notNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { ProgramEnd, scheduler } from '../../core/scheduler.ts';
import { caught } from '../../core/throwing.ts';
import type { Value } from '../../core/type-spec.ts';
import { OperationCanceledException } from '../exceptions/common.ts';
import { ValueTask } from './awaitables.ts';
import { type Awaitable, statuses, Task } from './task.ts';

/** A `yield return`, as opposed to an `await`. */
export class Yielded {
  readonly value: Value;

  constructor(value: Value) {
    this.value = value;
  }
}

export const yielded = (value: Value): Yielded => new Yielded(value);

export type AsyncBody<T = Value> = Generator<Awaitable | Yielded | null, T, Value>;

type Step = IteratorResult<Awaitable | Yielded | null, Value>;

const stepAfter = (body: AsyncBody, task: Task): Step =>
  task.status === statuses.RanToCompletion ? body.next(task.value) : body.throw(task.errors[0]);

function awaitedTask(awaitable: Awaitable | null): Task {
  try {
    return notNull(awaitable).AsTask();
  } catch (error) {
    const failed = new Task();
    failed.fail([caught(error)]);
    return failed;
  }
}

/** Runs `body` to its end or its next `yield return`, and ends `task` with what `resultOf` makes of that. */
export function advance(
  task: Task,
  body: AsyncBody,
  firstStep: () => Step,
  resultOf: (step: Step) => Value,
): Task {
  let step: Step;
  try {
    step = firstStep();
    while (!step.done && !(step.value instanceof Yielded)) {
      const awaited = awaitedTask(step.value);
      if (!awaited.isDone) {
        scheduler().unfinished++;
        awaited.whenDone(() => {
          scheduler().unfinished--;
          advance(task, body, () => stepAfter(body, awaited), resultOf);
        });
        return task;
      }
      step = stepAfter(body, awaited);
    }
  } catch (thrown) {
    const error = caught(thrown);
    if (error instanceof OperationCanceledException) task.cancel(error);
    else task.fail([error]);
    return task;
  }
  task.succeed(resultOf(step));
  return task;
}

export const startAsync = (resultType: RuntimeType | undefined, body: AsyncBody): Task =>
  advance(
    new Task(resultType),
    body,
    () => body.next(),
    ({ value }) => value ?? null,
  );

/** `returnType` is a kind of `Task` or `ValueTask`, or `void`. */
export function runAsync(returnType: RuntimeType, body: AsyncBody): Task | ValueTask | null {
  const task = startAsync(returnType.typeArguments[0], body);
  if (returnType.spec.class === Task) return task;
  if (returnType.spec.class === ValueTask) return ValueTask.of(task);
  // Nothing can catch what an `async void` method throws.
  task.whenDone(() => {
    const [cause] = task.errors;
    if (cause) throw new ProgramEnd(undefined, { cause });
  });
  return null;
}
