import { errors } from '../../diagnostics/errors.ts';
import type { LabelSymbol } from '../../symbols/members.ts';
import type { SwitchStatement } from '../../syntax/tree.ts';
import {
  type Context,
  enterScope,
  recordScope,
  report,
  type SwitchTargets,
  within,
} from '../context.ts';
import { bindCondition, bindTyped } from '../operands.ts';
import { bindPattern } from '../patterns/patterns.ts';
import { checkReachable } from '../patterns/reachability.ts';
import { localScope } from '../scope.ts';
import type { BoundStatement, BoundSwitchLabel } from '../tree.ts';
import { bindStatements, declareAhead } from './blocks.ts';

function targetOf(
  { pattern, guard }: BoundSwitchLabel,
  label: LabelSymbol,
): SwitchTargets['cases'] {
  if (!pattern) return [{ value: undefined, label }];
  if (pattern.kind === 'null' && !guard) return [{ value: null, label }];
  return pattern.kind === 'comparison' && pattern.operator === '==' && !guard
    ? [{ value: pattern.value.constant ?? null, label }]
    : [];
}

export function bindSwitch(outer: Context, syntax: SwitchStatement): BoundStatement {
  const operand = bindTyped(outer, syntax.operand);
  const block = enterScope(outer, { start: syntax.operand.end, end: syntax.end });
  declareAhead(
    block,
    syntax.sections.flatMap(section => section.statements),
  );

  // The variables of a section's patterns are its own. Those that its statements declare are shared.
  const heads = syntax.sections.map(section => {
    const context = {
      ...block,
      scope: localScope(block.scope, block.function, block.scope.locals),
    };
    recordScope(context, section, true);
    const labels = section.labels.map(({ start, end, pattern, guard }) => ({
      start,
      end,
      pattern: pattern && bindPattern(context, pattern, operand.type),
      guard: guard && bindCondition(context, guard),
    }));
    const label: LabelSymbol = { kind: 'label', name: 'case', declaration: section.labels[0] };
    return { context, labels, label };
  });
  const allLabels = heads.flatMap(({ labels }) => labels);
  checkReachable(outer, allLabels, errors.unreachableCase);
  for (const repeated of allLabels.filter(({ pattern }) => !pattern).slice(1))
    report(outer, repeated, errors.unreachableCase(true));

  const cases = heads.flatMap(({ labels, label }) => labels.flatMap(item => targetOf(item, label)));
  const sections = heads.map(({ context, labels, label }, index) => {
    const { start, end, statements } = syntax.sections[index];
    const inner = within(context, { canBreak: true, switch: { type: operand.type, cases } });
    return { start, end, label, labels, statements: bindStatements(inner, statements) };
  });
  return {
    kind: 'switch',
    start: syntax.start,
    end: syntax.end,
    locals: block.scope.locals,
    operand,
    sections,
  };
}
