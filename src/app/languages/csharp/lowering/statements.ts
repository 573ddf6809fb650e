import type { BoundExpression, BoundStatement } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Statement } from '../javascript/tree.ts';
import type { LocalSymbol } from '../symbols/members.ts';
import { hasParts } from './assignments.ts';
import { localFunctionName } from './calls.ts';
import { lowerDefault } from './constants.ts';
import { bodyOf, lowerNestedFunction } from './functions.ts';
import { jumpTo, lowerSwitch, lowerWithLabels } from './jumps.ts';
import { lowerDo, lowerFor, lowerForEach, lowerWhile } from './loops.ts';
import { callSupport } from './module.ts';
import type { Label, Scope } from './scope.ts';
import { disposing, lowerTry, lowerUsing } from './try.ts';
import { lowerType } from './types.ts';

/** What follows `using var` runs inside a `try`. */
function lowerList(scope: Scope, statements: readonly BoundStatement[]): Statement[] {
  const lowered: Statement[] = [];
  for (const [index, statement] of statements.entries()) {
    lowered.push(...scope.statement(statement));
    if (statement.kind !== 'localDeclaration' || !statement.dispose) continue;
    const resource = js.variable(scope.nameOf(statement.local));
    return [
      ...lowered,
      disposing(scope, resource, statement.dispose, lowerList(scope, statements.slice(index + 1))),
    ];
  }
  return lowered;
}

/** A block's variables and local functions come first, since C# can reach them from anywhere in it. */
function lowerScope(
  scope: Scope,
  locals: readonly LocalSymbol[],
  statements: readonly BoundStatement[],
  lowerRest: () => Statement[],
): Statement[] {
  const body = scope.block(() => {
    scope.declare(locals);
    const functions = statements.flatMap((statement): Statement[] =>
      statement.kind === 'localFunction'
        ? [
            {
              kind: 'const',
              name: localFunctionName(scope, statement.function.symbol),
              value: lowerNestedFunction(scope, statement.function),
            },
          ]
        : [],
    );
    return [...functions, ...lowerRest()];
  });
  return [{ kind: 'block', body }];
}

function lowerDump(scope: Scope, value: BoundExpression): Statement {
  const dumpsItself =
    value.kind === 'call' && value.method.name === 'Dump' && value.method.isLibrary;
  if (dumpsItself) return js.evaluate(scope.effect(value));
  return js.evaluate(
    js.callMethod(
      callSupport('host'),
      'dump',
      lowerType(scope, value.type),
      scope.value(value),
      js.nullLiteral,
    ),
  );
}

function lowerByKind(scope: Scope, node: BoundStatement): Statement[] {
  const lowerIn = (statements: readonly BoundStatement[]): Statement[] =>
    lowerList(scope, statements);
  switch (node.kind) {
    case 'block':
      return lowerScope(scope, node.locals, node.statements, () =>
        lowerWithLabels(scope, node.statements, lowerIn),
      );
    case 'switch':
      return lowerScope(
        scope,
        node.locals,
        node.sections.flatMap(section => section.statements),
        () => lowerSwitch(scope, node, lowerIn),
      );
    case 'localDeclaration': {
      const { local, initializer } = node;
      const value = initializer
        ? scope.value(initializer)
        : hasParts(local.type) && lowerDefault(scope, local.type);
      return value ? [js.evaluate(js.assign(js.variable(scope.nameOf(local)), value))] : [];
    }
    case 'localFunction':
    case 'label':
      return [];
    case 'expressionStatement':
      return [js.evaluate(scope.effect(node.expression))];
    case 'if':
      return [
        {
          kind: 'if',
          condition: scope.value(node.condition),
          whenTrue: bodyOf(scope.statement(node.whenTrue)),
          whenFalse: node.whenFalse && bodyOf(scope.statement(node.whenFalse)),
        },
      ];
    case 'while':
      return lowerWhile(scope, node);
    case 'do':
      return lowerDo(scope, node);
    case 'for':
      return lowerFor(scope, node);
    case 'foreach':
      return lowerForEach(scope, node);
    case 'break':
    case 'continue':
      return [jumpTo(node.kind, scope.jumps[node.kind] as Label)];
    case 'goto':
      return (scope.gotos.get(node.label) as () => Statement[])();
    case 'return':
      return [
        js.returns(
          scope.method?.methodKind === 'constructor'
            ? js.self
            : node.value && scope.value(node.value),
        ),
      ];
    case 'yieldBreak':
      return [js.returns()];
    case 'yieldReturn': {
      const value = scope.value(node.value);
      return [
        js.evaluate(
          js.unary('yield ', scope.method?.isAsync ? callSupport('yielded', value) : value),
        ),
      ];
    }
    case 'throw':
      return [
        {
          kind: 'throw',
          value: node.value
            ? callSupport('notNull', scope.value(node.value))
            : (scope.caught ?? js.nullLiteral),
        },
      ];
    case 'try':
      return [lowerTry(scope, node)];
    case 'using':
      return lowerUsing(scope, node);
    case 'lock':
      // A program has one thread, so there is nothing to wait for. Other tasks must only keep out.
      return [
        js.evaluate(callSupport('checkNotNull', scope.value(node.operand), js.literal('obj'))),
        js.evaluate(callSupport('enterLock')),
        {
          kind: 'try',
          body: scope.statement(node.body),
          finally: [js.evaluate(callSupport('exitLock'))],
        },
      ];
    case 'dump':
      return [lowerDump(scope, node.value)];
  }
}

export function lowerStatement(scope: Scope, node: BoundStatement): Statement[] {
  const lowered = lowerByKind(scope, node);
  for (const statement of lowered) statement.position ??= node.start;
  return lowered;
}
