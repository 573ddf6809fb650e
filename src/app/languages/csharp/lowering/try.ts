import type { BoundCatch, BoundExpression, BoundTry, BoundUsing } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Statement } from '../javascript/tree.ts';
import { bodyOf } from './functions.ts';
import { callSupport } from './module.ts';
import { perform } from './patterns.ts';
import type { Scope } from './scope.ts';
import { lowerType } from './types.ts';

function catches(
  scope: Scope,
  { type, variable, filter }: BoundCatch,
  error: Expression,
): Expression {
  return js.all([
    type ? callSupport('isInstance', lowerType(scope, type), error) : js.trueLiteral,
    variable ? perform(js.assign(js.variable(scope.nameOf(variable)), error)) : js.trueLiteral,
    filter ? callSupport('passesFilter', js.arrow([], scope.value(filter))) : js.trueLiteral,
  ]);
}

function lowerCatches(
  scope: Scope,
  clauses: readonly BoundCatch[],
): { name: string; body: Statement[] } {
  const error = js.fixed(scope.freshName('error'));
  const outer = scope.caught;
  scope.caught = error;
  const body = scope.block(() => {
    const handlers = clauses.map(clause => {
      scope.declare(clause.locals);
      return {
        condition: catches(scope, clause, error),
        whenTrue: bodyOf(scope.statement(clause.body)),
      };
    });
    const chain = handlers.reduceRight<Statement[]>(
      (whenFalse, handler) => [{ kind: 'if', ...handler, whenFalse }],
      [{ kind: 'throw', value: error }],
    );
    return [js.evaluate(js.assign(error, callSupport('caught', error))), ...chain];
  });
  scope.caught = outer;
  return { name: error.text, body };
}

export function lowerTry(scope: Scope, node: BoundTry): Statement {
  return {
    kind: 'try',
    body: bodyOf(scope.statement(node.body)),
    // Also with no clauses, so that a stack overflow is known to be fatal before `finally` runs.
    catch: lowerCatches(scope, node.catches),
    finally: node.finally && bodyOf(scope.statement(node.finally)),
  };
}

export function disposing(
  scope: Scope,
  resource: Expression,
  dispose: BoundExpression,
  body: Statement[],
): Statement {
  const cleanUp: Statement = {
    kind: 'if',
    condition: js.isNotNull(resource),
    whenTrue: [js.evaluate(scope.effect(dispose))],
  };
  return { kind: 'try', body, finally: [cleanUp] };
}

export function lowerUsing(
  scope: Scope,
  { resource, instance, dispose, body }: BoundUsing,
): Statement[] {
  const value = scope.value(resource);
  const saved = scope.define(instance);
  return [
    js.evaluate(js.assign(saved, value)),
    disposing(scope, saved, dispose, bodyOf(scope.statement(body))),
  ];
}
