import { errors } from '../../diagnostics/errors.ts';
import type { Type } from '../../symbols/types.ts';
import type {
  ForEachStatement,
  ForStatement,
  LoopStatement,
  Statement,
} from '../../syntax/tree.ts';
import { type Context, enterScope, report, within } from '../context.ts';
import { castConversion, convert } from '../conversions/convert.ts';
import { identity } from '../conversions/standard.ts';
import { allowAwait } from '../expressions/await.ts';
import { assignTargets, bindTargets } from '../expressions/deconstruction.ts';
import { iterate } from '../expressions/iteration.ts';
import { asEffect } from '../functions/bodies.ts';
import { bindCondition, bindTyped } from '../operands.ts';
import type { BoundStatement, DeconstructionTarget } from '../tree.ts';
import { placeholder } from '../values.ts';
import { bindEmbedded, declareAhead, withLocals } from './blocks.ts';
import { bindLocalDeclaration } from './local-declarations.ts';

const bindLoopBody = (context: Context, body: Statement): BoundStatement =>
  bindEmbedded(within(context, { canBreak: true, canContinue: true }), body);

export function bindLoop(
  outer: Context,
  syntax: LoopStatement<'while'> | LoopStatement<'do'>,
): BoundStatement {
  const { kind, start, end } = syntax;
  const context = enterScope(outer, syntax);
  const firstBody = kind === 'do' ? bindLoopBody(context, syntax.body) : undefined;
  const condition = bindCondition(context, syntax.condition);
  return {
    kind,
    start,
    end,
    locals: context.scope.locals,
    condition,
    body: firstBody ?? bindLoopBody(context, syntax.body),
  };
}

export function bindFor(outer: Context, syntax: ForStatement): BoundStatement {
  const { start, end, declaration } = syntax;
  const context = enterScope(outer, syntax);
  if (declaration) declareAhead(context, [declaration]);
  const initializers: BoundStatement[] = declaration
    ? bindLocalDeclaration(context, declaration)
    : syntax.initializers.map(item => ({
        kind: 'expressionStatement',
        start: item.start,
        end: item.end,
        expression: asEffect(context, item),
      }));
  const turn = enterScope(context, syntax);
  const condition = syntax.condition && bindCondition(turn, syntax.condition);
  const incrementors = syntax.incrementors.map(item => asEffect(turn, item));
  const body = bindLoopBody(turn, syntax.body);
  return {
    kind: 'for',
    start,
    end,
    locals: context.scope.locals,
    initializers,
    turnLocals: turn.scope.locals,
    condition,
    incrementors,
    body,
  };
}

export function bindForEach(outer: Context, syntax: ForEachStatement): BoundStatement {
  const { start, end, isAwait } = syntax;
  const context = enterScope(outer, syntax);
  if (isAwait) allowAwait(context, syntax);
  const { source, iteration } = iterate(context, bindTyped(context, syntax.source), isAwait);
  const turn = enterScope(context, { start: syntax.source.end + 1, end });
  const target = bindLoopVariable(turn, syntax, iteration.elementType);
  const body = bindLoopBody(turn, syntax.body);
  return withLocals(context, {
    kind: 'foreach',
    start,
    end,
    locals: turn.scope.locals,
    source,
    iteration,
    target,
    body,
  });
}

/** A single variable takes each element through a cast, which is why `foreach (string s in objects)` works. */
function bindLoopVariable(
  context: Context,
  { variable }: ForEachStatement,
  elementType: Type,
): DeconstructionTarget {
  if (variable.kind !== 'declaration' && variable.kind !== 'tuple')
    report(context, variable, errors.foreachWithoutType());
  const isDiscard =
    variable.kind === 'declaration' && variable.designation.kind === 'discardDesignation';
  // Here `_` is an ordinary name.
  const named = isDiscard
    ? {
        ...variable,
        designation: {
          ...variable.designation,
          kind: 'variableDesignation',
          name: { ...variable.designation, text: '_' },
        } as const,
      }
    : variable;
  const targets = bindTargets(context, named, 'foreach');
  if (targets.kind === 'targets') return assignTargets(context, targets, elementType);
  const target = targets.kind === 'pending' ? convert(context, targets, elementType) : targets;
  const conversion = castConversion(
    context,
    placeholder(variable, elementType),
    target.type,
    variable,
  );
  return { kind: 'single', target, conversion: conversion ?? identity(elementType, target.type) };
}
