import { attachClosure } from '../../providers/closure.ts';
import type { Program, Runtime } from '../../program/program.ts';

export function closureRecorder({ javascript, functions = [] }: Program): Runtime['closure'] {
  return (index, readers, fn) => {
    const { start, end, name, position, variables } = functions[index];
    if (name) Object.defineProperty(fn, 'name', { value: name });
    attachClosure(fn, () => ({
      index,
      position,
      text: javascript.slice(start, end),
      variables: variables.map((variable, at) => ({ ...variable, read: readers[at] })),
    }));
    return fn;
  };
}
