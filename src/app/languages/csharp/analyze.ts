import { bind } from './binding/bind.ts';
import type { BindOptions, BoundProgram, Library } from './binding/tree.ts';
import { check } from './checks/check.ts';
import { parse } from './syntax/parse.ts';

/** All that is known of a snippet before it is lowered. Run and the editor share it. */
export function analyze(code: string, library: Library, options: BindOptions = {}): BoundProgram {
  const program = bind(parse(code), library, options);
  const diagnostics = [...program.diagnostics, ...check(program)].sort((a, b) => a.start - b.start);
  return { ...program, diagnostics };
}
