// `switch`, `goto` and the labels that `break` and `continue` need.
import type { BoundStatement, BoundSwitch } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Statement } from '../javascript/tree.ts';
import type { LabelSymbol } from '../symbols/members.ts';
import { matchWithGuard } from './patterns.ts';
import type { Label, Scope } from './scope.ts';

export const newLabel = (scope: Scope, stem: string): Label => ({
  name: scope.freshName(stem),
  isUsed: false,
});

export const labelled = (label: Label, statement: Statement): Statement =>
  label.isUsed ? { kind: 'labelled', label: label.name, statement } : statement;

export function jumpTo(kind: 'break' | 'continue', label: Label): Statement {
  label.isUsed = true;
  return { kind, label: label.name };
}

export function withJumps<T>(scope: Scope, jumps: Scope['jumps'], lower: () => T): T {
  const outer = scope.jumps;
  scope.jumps = { ...outer, ...jumps };
  const lowered = lower();
  scope.jumps = outer;
  return lowered;
}

/**
 * Runs the parts in order, from the one numbered `first`. JavaScript has no `goto`, so a jump to one of
 * `labels` notes that part's number and starts a loop again.
 */
function lowerParts(
  scope: Scope,
  first: Expression,
  labels: readonly (LabelSymbol | undefined)[],
  lowerAll: () => Statement[][],
): Statement[] {
  const restart = newLabel(scope, 'restart');
  let next: Expression | undefined;
  labels.forEach((label, index) => {
    if (!label) return;
    scope.gotos.set(label, () => [
      js.evaluate(js.assign((next ??= scope.temporary()), js.literal(index))),
      jumpTo('continue', restart),
    ]);
  });
  const cases = lowerAll();
  if (!next) return [{ kind: 'switch', operand: first, cases }];
  const loop: Statement = {
    kind: 'for',
    body: [{ kind: 'switch', operand: next, cases }, jumpTo('break', restart)],
  };
  return [js.evaluate(js.assign(next, first)), labelled(restart, loop)];
}

type Part = { label?: LabelSymbol; statements: BoundStatement[] };

function splitAtLabels(statements: readonly BoundStatement[], firstLabel?: LabelSymbol): Part[] {
  const parts: Part[] = [{ label: firstLabel, statements: [] }];
  for (const statement of statements) {
    if (statement.kind === 'label') parts.push({ label: statement.label, statements: [] });
    else parts[parts.length - 1].statements.push(statement);
  }
  return parts;
}

type LowerList = (statements: readonly BoundStatement[]) => Statement[];

export function lowerWithLabels(
  scope: Scope,
  statements: readonly BoundStatement[],
  lowerList: LowerList,
): Statement[] {
  const parts = splitAtLabels(statements);
  if (parts.length === 1) return lowerList(statements);
  return lowerParts(
    scope,
    js.literal(0),
    parts.map(part => part.label),
    () => parts.map(part => lowerList(part.statements)),
  );
}

export function lowerSwitch(
  scope: Scope,
  { operand, sections }: BoundSwitch,
  lowerList: LowerList,
): Statement[] {
  const steps: Expression[] = [];
  const input = scope.save(steps, scope.value(operand));
  const parts: Part[] = [];
  const tests: { condition: Expression; part: number }[] = [];
  let defaultPart = -1;
  for (const { label, labels, statements } of sections) {
    for (const { pattern, guard } of labels) {
      if (pattern)
        tests.push({ condition: matchWithGuard(scope, pattern, guard, input), part: parts.length });
      else defaultPart = parts.length;
    }
    parts.push(...splitAtLabels(statements, label));
  }
  const chosen = tests.reduceRight(
    (otherwise, { condition, part }) => js.conditional(condition, js.literal(part), otherwise),
    js.literal(defaultPart),
  );

  const end = newLabel(scope, 'choice');
  const body = withJumps(scope, { break: end }, () =>
    lowerParts(
      scope,
      chosen,
      parts.map(part => part.label),
      () => parts.map(part => lowerList(part.statements)),
    ),
  );
  return [
    ...steps.map(js.evaluate),
    labelled(end, body.length === 1 ? body[0] : { kind: 'block', body }),
  ];
}
