import { attachClosure, attachOperation } from '../../providers/closure.ts';
import type { Program, SandboxCalls } from '../../program/program.ts';

const globalAt = (path: string): object =>
  path.split('.').reduce<object>((owner, name) => Reflect.get(owner, name), globalThis);

/** Ties what the compiler knows of functions to the functions themselves. */
export function closureRecorder({
  javascript,
  functions = [],
  builtIns = {},
}: Pick<Program, 'javascript' | 'functions' | 'builtIns'>): SandboxCalls['closure'] {
  for (const [path, operation] of Object.entries(builtIns)) {
    attachOperation(globalAt(path), operation);
  }
  return (index, readers, fn) => {
    const { start, end, name, position, variables, expression } = functions[index];
    if (name) Object.defineProperty(fn, 'name', { value: name });
    attachClosure(fn, () => ({
      index,
      position,
      text: javascript.slice(start, end),
      variables: variables.map((variable, at) => ({ ...variable, read: readers[at] })),
      expression: expression && { root: expression, readers },
    }));
    return fn;
  };
}
