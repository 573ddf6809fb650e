import { definitionOf } from '../../core/registry.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { runAsync } from '../../library/tasks/async-methods.ts';

/** The files are in memory, so the work is done at once. What it throws goes into the task. */
export function finished(
  kind: 'Task' | 'ValueTask',
  work: () => Value,
  resultType?: RuntimeType,
): Value {
  const name = `System.Threading.Tasks.${kind}`;
  const type = resultType ? definitionOf(`${name}\`1`).of(resultType) : definitionOf(name).of();
  // eslint-disable-next-line require-yield
  function* body(): Generator<never, Value> {
    return work();
  }
  return runAsync(type, body());
}
