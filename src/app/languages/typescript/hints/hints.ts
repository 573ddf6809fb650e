import { snippetPath } from '../service/layout.ts';
import type { Snippet } from '../service/project.ts';
import type { Advice, Rule } from './rule.ts';
import { arrayReverse } from './rules/array-reverse.ts';
import { assignmentForTest } from './rules/assignment-for-test.ts';
import { blockForObject } from './rules/block-for-object.ts';
import { countForAny } from './rules/count-for-any.ts';
import { dumpNotCalled } from './rules/dump-not-called.ts';
import { forIn } from './rules/for-in.ts';
import { missingReturn } from './rules/missing-return.ts';
import { neverEnumerated } from './rules/never-enumerated.ts';
import { repeatedEnumeration } from './rules/repeated-enumeration.ts';
import { secondOrdering } from './rules/second-ordering.ts';
import { uncheckedDefault } from './rules/unchecked-default.ts';
import { whereBefore } from './rules/where-before.ts';
import { nodesOf } from './tree.ts';

const rules = {
  'count-for-any': countForAny,
  'where-before': whereBefore,
  'unchecked-default': uncheckedDefault,
  'repeated-enumeration': repeatedEnumeration,
  'never-enumerated': neverEnumerated,
  'second-ordering': secondOrdering,
  'array-reverse': arrayReverse,
  'block-for-object': blockForObject,
  'missing-return': missingReturn,
  'dump-not-called': dumpNotCalled,
  'for-in': forIn,
  'assignment-for-test': assignmentForTest,
} satisfies Record<string, Rule>;

export interface Hint extends Advice {
  rule: keyof typeof rules;
}

export const ruleNames = Object.keys(rules) as Hint['rule'][];

/** In the order of the source. There are none while the snippet has a syntax error. */
export function findHints(snippet: Snippet): Hint[] {
  const { translation, service, file } = snippet;
  if (translation.errors.length > 0) return [];
  if (service.getSyntacticDiagnostics(snippetPath).length > 0) return [];
  const hints: Hint[] = [];
  for (const node of nodesOf(file)) {
    for (const rule of ruleNames) {
      const advice = rules[rule](snippet, node);
      if (advice) hints.push({ rule, ...advice });
    }
  }
  return hints.sort((a, b) => a.start - b.start);
}
