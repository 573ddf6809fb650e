import type { BoundFor, BoundForEach, BoundLoop, BoundStatement } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Statement } from '../javascript/tree.ts';
import { assignToTarget } from './assignments.ts';
import { bodyOf } from './functions.ts';
import { lowerIteration } from './iteration.ts';
import { jumpTo, labelled, newLabel, withJumps } from './jumps.ts';
import type { Label, Scope } from './scope.ts';

const lowerBody = (scope: Scope, label: Label, body: BoundStatement): Statement[] =>
  withJumps(scope, { break: label, continue: label }, () => bodyOf(scope.statement(body)));

/** A condition's variables are new on each turn, so with any it moves into the body. */
function lowerLoop(
  scope: Scope,
  { condition, body }: BoundFor | BoundLoop<'while'>,
  turnLocals: BoundFor['turnLocals'],
  step?: BoundFor['incrementors'],
): Statement {
  const label = newLabel(scope, 'loop');
  const lowerStep = (): ReturnType<typeof js.sequence> | undefined =>
    step?.length ? js.sequence(...step.map(each => scope.effect(each))) : undefined;
  if (!condition || turnLocals.length === 0 || step?.length) {
    scope.declare(turnLocals);
    const loop: Statement = {
      kind: 'for',
      condition: condition && scope.value(condition),
      step: lowerStep(),
      body: lowerBody(scope, label, body),
    };
    return labelled(label, loop);
  }
  const turn = scope.block(() => {
    scope.declare(turnLocals);
    const exit: Statement = {
      kind: 'if',
      condition: js.not(scope.value(condition)),
      whenTrue: [jumpTo('break', label)],
    };
    return [exit, ...lowerBody(scope, label, body)];
  });
  return labelled(label, { kind: 'for', body: turn });
}

export const lowerWhile = (scope: Scope, node: BoundLoop<'while'>): Statement[] => [
  lowerLoop(scope, node, node.locals),
];

export function lowerDo(scope: Scope, node: BoundLoop<'do'>): Statement[] {
  const label = newLabel(scope, 'loop');
  scope.declare(node.locals);
  const body = lowerBody(scope, label, node.body);
  return [labelled(label, { kind: 'do', body, condition: scope.value(node.condition) })];
}

/** The counter is declared outside the loop: in C#, every lambda in the body shares it. */
export function lowerFor(scope: Scope, node: BoundFor): Statement[] {
  const body = scope.block(() => {
    scope.declare(node.locals);
    const initializers = node.initializers.flatMap(initializer => scope.statement(initializer));
    return [...initializers, lowerLoop(scope, node, node.turnLocals, node.incrementors)];
  });
  return [{ kind: 'block', body }];
}

export function lowerForEach(scope: Scope, node: BoundForEach): Statement[] {
  const label = newLabel(scope, 'loop');
  return lowerIteration(
    scope,
    node.iteration,
    scope.value(node.source),
    node.source.type,
    element =>
      scope.block(() => {
        scope.declare(node.locals);
        return [
          js.evaluate(assignToTarget(scope, node.target, element)),
          ...lowerBody(scope, label, node.body),
        ];
      }),
    loop => labelled(label, { ...loop, position: node.source.start }),
  );
}
