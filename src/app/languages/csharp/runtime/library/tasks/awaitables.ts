// The structs that stand for a task. Each class serves its type with and without a result.
import { checkNotNull } from '../../core/failures.ts';
import { addMembers, ValueType } from '../../core/objects.ts';
import { defineGenericType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { scheduler } from '../../core/scheduler.ts';
import type { Value } from '../../core/type-spec.ts';
import { type Awaitable, completedTask, Task } from './task.ts';

class TaskHolder extends ValueType implements Awaitable {
  task: Task;

  constructor(
    resultType?: RuntimeType,
    task = completedTask(resultType, resultType?.defaultValue()),
  ) {
    super();
    this.task = task;
  }

  get IsCompleted(): boolean {
    return this.task.IsCompleted;
  }

  AsTask(): Task {
    return this.task;
  }
}

function defineHolder(name: string, Class: typeof TaskHolder, statics?: object): void {
  Object.defineProperty(Class.prototype, 'runtimeType', {
    get(this: TaskHolder): RuntimeType {
      const { resultType } = this.task;
      return resultType ? generic.of(resultType) : plain;
    },
  });
  const plain = defineType({ name, kind: 'struct', class: Class, statics });
  const generic = defineGenericType({ name: `${name}\`1`, kind: 'struct', class: Class });
}

class TaskAwaiter extends TaskHolder {
  GetResult(): Value {
    return this.task.outcome();
  }

  OnCompleted(continuation: (() => void) | null): void {
    const run = checkNotNull(continuation, 'continuation');
    if (this.task.isDone) scheduler().post(run);
    else this.task.whenDone(run);
  }
}

class AwaitableMembers {
  GetAwaiter(this: Awaitable): TaskAwaiter {
    return new TaskAwaiter(undefined, this.AsTask());
  }

  /** A console program has no context to return to, so the choice makes no difference. */
  ConfigureAwait(this: Awaitable): ConfiguredAwaitable {
    return new ConfiguredAwaitable(undefined, this.AsTask());
  }
}

class ConfiguredAwaitable extends TaskHolder {}

export class ValueTask extends TaskHolder {
  static of(task: Task): ValueTask {
    return new ValueTask(undefined, task);
  }

  override init(task: Task | null): this {
    this.task = checkNotNull(task, 'task');
    return this;
  }

  initWithResult(result: Value): this {
    this.task = completedTask(this.task.resultType, result);
    return this;
  }

  get IsCompletedSuccessfully(): boolean {
    return this.task.IsCompletedSuccessfully;
  }

  get IsFaulted(): boolean {
    return this.task.IsFaulted;
  }

  get IsCanceled(): boolean {
    return this.task.IsCanceled;
  }

  get Result(): Value {
    return this.task.outcome();
  }

  override Equals(other: Value): boolean {
    return other instanceof ValueTask && other.task === this.task;
  }

  override ToString(): string | null {
    const { resultType, value, IsCompletedSuccessfully } = this.task;
    if (!resultType) return super.ToString();
    return IsCompletedSuccessfully ? resultType.format(value) : '';
  }
}

export class YieldAwaitable extends ValueType implements Awaitable {
  AsTask(): Task {
    const turn = new Task();
    scheduler().post(() => turn.succeed());
    return turn;
  }
}

for (const { prototype } of [Task, ValueTask, ConfiguredAwaitable, YieldAwaitable]) {
  addMembers(prototype, AwaitableMembers);
}

defineHolder('System.Runtime.CompilerServices.TaskAwaiter', TaskAwaiter);
defineHolder('System.Runtime.CompilerServices.ConfiguredTaskAwaitable', ConfiguredAwaitable);
defineHolder('System.Threading.Tasks.ValueTask', ValueTask, {
  CompletedTask: () => new ValueTask(),
  FromResult: (type: RuntimeType, result: Value) => ValueTask.of(completedTask(type, result)),
});
defineType({
  name: 'System.Runtime.CompilerServices.YieldAwaitable',
  kind: 'struct',
  class: YieldAwaitable,
});
