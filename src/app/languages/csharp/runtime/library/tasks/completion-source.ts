import { checkNotNull, invalidOperation } from '../../core/failures.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineGenericType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { TypeSpec, Value } from '../../core/type-spec.ts';
import { noToken } from './cancellation.ts';
import { Task } from './task.ts';

function checkWasFirst(wasFirst: boolean): void {
  if (wasFirst) return;
  throw invalidOperation(
    'An attempt was made to transition a task to a final state when it had already completed.',
  );
}

class TaskCompletionSource extends DotNetObject {
  readonly Task: Task;

  constructor(resultType?: RuntimeType) {
    super();
    this.Task = new Task(resultType);
  }

  override get runtimeType(): RuntimeType {
    return this.Task.resultType ? genericType.of(this.Task.resultType) : plainType;
  }

  TrySetResult(result?: Value): boolean {
    return this.Task.succeed(result);
  }

  TrySetException(exception: Error | null): boolean {
    return this.Task.fail([checkNotNull(exception, 'exception')]);
  }

  TrySetCanceled(token = noToken): boolean {
    return this.Task.cancelBy(token);
  }

  SetResult(result?: Value): void {
    checkWasFirst(this.TrySetResult(result));
  }

  SetException(exception: Error | null): void {
    checkWasFirst(this.TrySetException(exception));
  }

  SetCanceled(token = noToken): void {
    checkWasFirst(this.TrySetCanceled(token));
  }
}

const spec: TypeSpec = {
  name: 'System.Threading.Tasks.TaskCompletionSource',
  kind: 'class',
  class: TaskCompletionSource,
  constructors: () => [{ key: 'init', parameters: [] }],
};
const plainType = defineType(spec);
const genericType = defineGenericType({ ...spec, name: `${spec.name}\`1` });
