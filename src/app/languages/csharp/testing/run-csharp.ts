import { type CompileOptions, type Program, runtimeName } from '../../../program/program.ts';
import { compile } from '../compile.ts';
import { FatalError } from '../runtime/core/failures.ts';
import { type Host, setHost } from '../runtime/core/host.ts';
import * as support from '../runtime/support.ts';
import { library } from './library.ts';
import './packs.ts';

const AsyncFunction = (async () => {}).constructor as new (
  ...parts: string[]
) => (sandbox: object) => Promise<void>;

export function programOf(source: string, options?: CompileOptions): Program {
  const compilation = compile(source, library, options);
  if (compilation.ok) return compilation.program;
  const lines = compilation.errors.map(
    ({ position, code = '', message }) =>
      `${position?.line}:${position?.column} ${code} ${message}`,
  );
  throw new Error(`Does not compile:\n${lines.join('\n')}`);
}

export const compileOrThrow = (source: string): string => programOf(source).code;

/**
 * Runs a program in this thread, and gives what it wrote to the console. An uncaught exception ends
 * the output as it does in .NET, without the stack. A `FatalError` is thrown.
 */
export async function runCompiled(
  code: string,
  input = '',
  overrides: Partial<Host> = {},
): Promise<string> {
  const run = new AsyncFunction(runtimeName, `'use strict';${code}`);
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

export const runCSharp = async (
  source: string,
  input?: string,
  overrides?: Partial<Host>,
): Promise<string> => runCompiled(compileOrThrow(source), input, overrides);
