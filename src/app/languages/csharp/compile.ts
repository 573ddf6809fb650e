import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';
import {
  type Compilation,
  type CompileError,
  type CompileOptions,
  type EntryPoints,
  type Program,
  runtimeName,
} from '../../program/program.ts';
import { isOversized, sizeLimitText } from '../../program/size-limit.ts';
import { analyze } from './analyze.ts';
import type { BoundProgram, Library } from './binding/tree.ts';
import { type Diagnostic, unsupported as unsupportedConstruct } from './diagnostics/diagnostic.ts';
import * as js from './javascript/build.ts';
import { print } from './javascript/print.ts';
import type { Statement } from './javascript/tree.ts';
import { lower } from './lowering/lower.ts';
import { supportName } from './lowering/module.ts';
import type { MethodSymbol } from './symbols/members.ts';
import { fullNameOf } from './symbols/type-facts.ts';
import { lineFinder } from './text/lines.ts';
import { mainTypeOf } from './text/main-comment.ts';

function entryPointsOf({ mainMethods, entryPoint }: BoundProgram): EntryPoints | undefined {
  const nameOf = ({ containingType }: MethodSymbol): string => fullNameOf(containingType);
  const names = [...new Set(mainMethods.map(nameOf))];
  if (names.length < 2 || entryPoint?.kind !== 'main') return undefined;
  return { names, chosen: nameOf(entryPoint.method) };
}

function compileProgram(
  source: string,
  library: Library,
  options: CompileOptions = {},
): Compilation {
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
      : { code, message, position: positionOf(start) };

  const program = analyze(source, library, { mainType: mainTypeOf(source) });
  const errors = program.diagnostics.filter(({ severity }) => severity !== 'warning');
  if (errors.length > 0) return { ok: false, errors: errors.map(toError) };

  const { declarations, run, unsupported, needs, isTraceable, trace } = lower(program, options);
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
  const uses = {
    packs: trace ? [...needs.packs, 'trace' as const] : needs.packs,
    files: needs.files,
    anyFile: false,
    globals: [],
    members: [],
    modules: [],
    isTraceable,
  };
  return {
    ok: true,
    program: {
      javascript: code,
      code,
      map: toEncodedMap(map) as Program['map'],
      uses,
      trace,
      entryPoints: entryPointsOf(program),
    },
  };
}

/** Text → syntax tree → bound tree → JavaScript tree → a module for the sandbox. */
export function compile(...input: Parameters<typeof compileProgram>): Compilation {
  try {
    return compileProgram(...input);
  } catch (error) {
    // The parser limits nesting. A chain of calls, cases or `else if`s is limited only by the stack.
    if (!/call stack|too much recursion/i.test(String(error))) throw error;
    const { message } = unsupportedConstruct(
      'a chain of more than about 500 calls, cases or conditions',
    );
    return { ok: false, errors: [{ kind: 'unsupported', message }] };
  }
}
