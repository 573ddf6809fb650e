import type { BoundProgram } from '../binding/tree.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Span } from '../text/span.ts';
import { checkFlow } from './flow/statements.ts';
import { checkInheritance } from './inheritance.ts';
import { checkMembers } from './members.ts';
import { checkModifiers } from './modifiers.ts';

/** The errors that need whole bodies and types. One mistake gives one error, so code that has one is passed over. */
export function check({ syntax, types, entryPoint, diagnostics }: BoundProgram): Diagnostic[] {
  if (syntax.diagnostics.some(({ severity }) => severity !== 'warning')) return [];
  // What we lack, such as a package's base class, may be what makes the code right.
  if (diagnostics.some(({ severity }) => severity === 'unsupported')) return [];
  const errors = diagnostics.filter(({ severity }) => severity !== 'warning');
  const isSound = ({ start, end }: Span): boolean =>
    errors.every(error => error.end < start || error.start > end);

  const functions = [
    ...types.flatMap(type => type.functions),
    ...(entryPoint?.kind === 'topLevel' ? [entryPoint.function] : []),
  ];
  const declarations = types
    .filter(({ symbol }) => symbol.syntax.every(isSound))
    .flatMap(type => {
      const misworded = checkModifiers(type.symbol);
      if (misworded.length > 0) return misworded;
      const faults = checkMembers(type.symbol);
      return faults.length > 0 ? faults : checkInheritance(type);
    });
  return [
    ...declarations,
    ...functions.filter(({ body, symbol }) => isSound(symbol.syntax ?? body)).flatMap(checkFlow),
  ];
}
