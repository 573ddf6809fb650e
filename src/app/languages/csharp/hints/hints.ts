import type { Hint } from '../../service.ts';
import type { BoundProgram } from '../binding/tree.ts';
import { Outline } from './outline.ts';
import { capturedLoopVariable } from './rules/captured-loop-variable.ts';
import { countForAny } from './rules/count-for-any.ts';
import { integerDivision } from './rules/integer-division.ts';
import { neverEnumerated } from './rules/never-enumerated.ts';
import { noEquality } from './rules/no-equality.ts';
import { repeatedEnumeration } from './rules/repeated-enumeration.ts';
import { secondOrdering } from './rules/second-ordering.ts';
import { uncheckedDefault } from './rules/unchecked-default.ts';
import { unmatchedFirst } from './rules/unmatched-first.ts';

const rules = [
  capturedLoopVariable,
  countForAny,
  integerDivision,
  neverEnumerated,
  noEquality,
  repeatedEnumeration,
  secondOrdering,
  uncheckedDefault,
  unmatchedFirst,
];

/** In the order of the source. There are none while the snippet has errors: its tree is a guess. */
export function findHints(program: BoundProgram): Hint[] {
  if (program.diagnostics.some(({ severity }) => severity !== 'warning')) return [];
  const outline = new Outline(program);
  const hints = outline.nodes.flatMap(node => rules.flatMap(rule => rule(outline, node) ?? []));
  // An outer node comes before an inner one, and knows more about the same place.
  return hints
    .filter(
      (hint, index) =>
        hints.findIndex(
          ({ start, message }) => start === hint.start && message === hint.message,
        ) === index,
    )
    .sort((a, b) => a.start - b.start);
}
