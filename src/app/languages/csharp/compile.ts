import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';
import {
  type Compilation,
  type CompileError,
  type Program,
  runtimeName,
} from '../../program/program.ts';
import { isOversized, sizeLimitText } from '../../program/size-limit.ts';
import { analyze } from './analyze.ts';
import type { BindOptions, Library } from './binding/tree.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import * as js from './javascript/build.ts';
import { print } from './javascript/print.ts';
import type { Statement } from './javascript/tree.ts';
import { lower } from './lowering/lower.ts';
import { supportName } from './lowering/module.ts';
import { lineFinder } from './text/lines.ts';

/** Text → syntax tree → bound tree → JavaScript tree → a module for the sandbox. */
export function compile(source: string, library: Library, options: BindOptions = {}): Compilation {
  if (isOversized(source)) {
    return {
      ok: false,
      errors: [{ message: `This code is over ${sizeLimitText}, so it was not run.` }],
    };
  }
  const positionOf = lineFinder(source);
  const toError = ({ severity, code, message, start }: Diagnostic): CompileError =>
    severity === 'unsupported'
      ? { kind: 'unsupported', message, position: positionOf(start) }
      : { message: `${code}: ${message}`, position: positionOf(start) };

  const program = analyze(source, library, options);
  const errors = program.diagnostics.filter(({ severity }) => severity !== 'warning');
  if (errors.length > 0) return { ok: false, errors: errors.map(toError) };

  const { declarations, run, unsupported } = lower(program);
  if (unsupported.length > 0) return { ok: false, errors: unsupported.map(toError) };

  const sandbox = js.fixed(runtimeName);
  const module: Statement[] = [
    { kind: 'const', name: supportName, value: js.member(sandbox, 'support') },
    ...declarations,
    js.evaluate(js.callMethod(sandbox, 'start')),
    js.evaluate(js.unary('await ', run)),
  ];
  const map = new GenMapping();
  const code = print(module, (line, column, offset) => {
    const original = positionOf(offset);
    addSegment(map, line - 1, column, 'snippet', original.line - 1, original.column - 1);
  });
  const uses = { packs: [], files: [], anyFile: false, globals: [], members: [], modules: [] };
  return {
    ok: true,
    program: { javascript: code, code, map: toEncodedMap(map) as Program['map'], uses },
  };
}
