import { type Callback, checkFunction, isObject, optionalFunction } from '../core/checks.ts';
import { badArgument } from '../core/failures.ts';
import { consume } from '../core/fold.ts';
import type { Source } from '../core/source.ts';

export function forEach(source: Source, callback: unknown): void {
  const action = checkFunction(callback, 'action');
  let index = 0;
  consume(source, {
    add(item) {
      action(item, index++);
    },
  });
}

interface Output {
  where: Callback;
  format: Callback;
  write: Callback;
  summary: Callback | undefined;
}

export function outputOf(options: unknown = {}): Output {
  if (!isObject(options)) {
    throw badArgument(options, 'options', 'an object, such as { format: x => … }');
  }
  const option = (name: keyof Output): Callback | undefined =>
    optionalFunction((options as Partial<Output>)[name], name);
  return {
    where: option('where') ?? (() => true),
    format: option('format') ?? (item => item),
    write: option('write') ?? (line => console.log(line)),
    summary: option('summary'),
  };
}

export function toOutput(source: Source, options: unknown): number {
  const { where, format, write, summary } = outputOf(options);
  let read = 0;
  let written = 0;
  forEach(source, (item: unknown) => {
    const index = read++;
    if (!where(item, index)) return;
    write(format(item, index), index);
    written++;
  });
  if (summary) write(summary(written), read);
  return written;
}
