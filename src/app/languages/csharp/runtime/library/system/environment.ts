import { FatalError, ProgramExit } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { defineType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { currentThreadId } from '../tasks/threading.ts';
import { formatComposite } from '../text/composite.ts';
import { objectText } from '../text/string-statics.ts';

const kind = 'class';
const doNothing = (): void => undefined;

function exit(): never {
  throw new ProgramExit();
}

export const processorCount = (): number => globalThis.navigator?.hardwareConcurrency ?? 1;

defineType({
  name: 'System.Environment',
  kind,
  statics: {
    NewLine: () => '\n',
    Exit: exit,
    TickCount: () => Math.floor(host().now()) % 2 ** 31,
    TickCount64: () => BigInt(Math.floor(host().now())),
    ProcessorCount: processorCount,
    CurrentManagedThreadId: currentThreadId,
    GetEnvironmentVariable: () => null,
  },
});

defineType({
  name: 'System.GC',
  kind,
  statics: {
    Collect: doNothing,
    SuppressFinalize: doNothing,
    WaitForPendingFinalizers: doNothing,
    KeepAlive: doNothing,
  },
});

function writeDebug(text: string): void {
  host().note('.NET sends the text of Debug to a debugger, and not to the console.');
  host().write(text, 'error');
}

const withCategory = (value: Value, category: string | null = null): string =>
  (category === null ? '' : `${category}: `) + objectText(value);

function fail(message: string | null = null): never {
  const error = new FatalError(message ?? 'The condition of Debug.Assert was false.');
  throw Object.assign(error, { name: 'Assertion failed' });
}

defineType({
  name: 'System.Diagnostics.Debug',
  kind,
  statics: {
    Write: (value: Value) => writeDebug(objectText(value)),
    WriteLine: (value: Value, category?: string) =>
      writeDebug(`${withCategory(value, category)}\n`),
    WriteLineFormat: (format: string, values: Value[]) =>
      writeDebug(`${formatComposite(null, format, values)}\n`),
    Assert: (condition: boolean, message?: string) => condition || fail(message),
    Fail: fail,
  },
});
