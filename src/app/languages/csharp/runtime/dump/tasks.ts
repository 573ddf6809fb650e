// A program ends when its Main does, so a dump cannot fill in later. It waits, as `.Result` would.
import type { Description } from '../../../../../dump/snapshot/index.ts';
import { definitionOf } from '../core/registry.ts';
import type { RuntimeType } from '../core/runtime-type.ts';
import { displayName } from '../core/type-names.ts';
import {
  type AsyncSequence,
  iAsyncEnumerable,
  readBlocking,
} from '../library/tasks/async-sequences.ts';
import { ValueTask } from '../library/tasks/awaitables.ts';
import { noToken } from '../library/tasks/cancellation.ts';
import { blockOn, statuses, Task } from '../library/tasks/task.ts';
import { child, mapElements } from './children.ts';

function describeTask(task: Task, type: RuntimeType): Description {
  if (task.status !== statuses.Created) blockOn(task, Infinity, noToken);
  const { status, resultType, value, errors } = task;
  const properties: Record<string, unknown> = {
    Status: child(status, definitionOf('System.Threading.Tasks.TaskStatus').of()),
    ...(status === statuses.RanToCompletion && resultType && { Result: child(value, resultType) }),
    ...(status === statuses.Faulted && {
      Exception: errors.length > 1 ? task.Exception : errors[0],
    }),
  };
  const keys = Object.keys(properties);
  return { kind: 'object', type: displayName(type), keys, read: key => properties[key] };
}

/** Undefined unless it is a task or an async sequence. */
export function describeAsync(value: object, type: RuntimeType): Description | undefined {
  if (value instanceof Task || value instanceof ValueTask)
    return describeTask(value.AsTask(), type);
  const sequenceType = type.supertypeNamed(iAsyncEnumerable.spec.name);
  if (!sequenceType) return undefined;
  const elements = mapElements(readBlocking(value as AsyncSequence, noToken), element =>
    child(element, sequenceType.typeArguments[0]),
  );
  return { kind: 'sequence', type: displayName(sequenceType), elements };
}
