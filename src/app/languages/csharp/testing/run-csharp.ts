import { runtimeName } from '../../../program/program.ts';
import { compile } from '../compile.ts';
import { FatalError } from '../runtime/core/failures.ts';
import { type Host, setHost } from '../runtime/core/host.ts';
import * as support from '../runtime/support.ts';
import { library } from './library.ts';
import './packs.ts';

const AsyncFunction = (async () => {}).constructor as new (
  ...parts: string[]
) => (sandbox: object) => Promise<void>;

export function compileOrThrow(source: string): string {
  const compilation = compile(source, library);
  if (compilation.ok) return compilation.program.code;
  const lines = compilation.errors.map(
    ({ position, code = '', message }) =>
      `${position?.line}:${position?.column} ${code} ${message}`,
  );
  throw new Error(`Does not compile:\n${lines.join('\n')}`);
}

/**
 * Runs a program in this thread, and gives what it wrote to the console. An uncaught exception ends
 * the output as it does in .NET, without the stack. A `FatalError` is thrown.
 */
export async function runCSharp(
  source: string,
  input = '',
  overrides: Partial<Host> = {},
): Promise<string> {
  const run = new AsyncFunction(runtimeName, `'use strict';${compileOrThrow(source)}`);
  const lines = input === '' ? [] : input.replace(/\n$/, '').split('\n');
  let output = '';
  let isHalted = false;
  setHost({
    write: (text, stream) => void (stream === 'out' && !isHalted && (output += text)),
    readLine: () => lines.shift() ?? null,
    dump: (type, value) => void (output += `${type.format(value)}\n`),
    halt: () => void (isHalted = true),
    note: () => {},
    now: () => performance.timeOrigin + performance.now(),
    random: Math.random,
    ...overrides,
  });
  try {
    await run({ support, start() {} });
  } catch (error) {
    if (error instanceof FatalError) throw Object.assign(error, { output });
    output += `Unhandled exception. ${(error as Error).name}: ${(error as Error).message}\n`;
  }
  return output;
}
