import { errors } from '../../diagnostics/errors.ts';
import { isValueType } from '../../symbols/type-facts.ts';
import type {
  CatchClause,
  LockStatement,
  TryStatement,
  UsingStatement,
} from '../../syntax/tree.ts';
import { type Context, enterScope, report, within } from '../context.ts';
import { isSubtype } from '../conversions/standard.ts';
import { allowAwait } from '../expressions/await.ts';
import { requireDisposal } from '../expressions/iteration.ts';
import { declareLocal } from '../locals.ts';
import { bindType } from '../names/types.ts';
import { bindCondition, bindTyped } from '../operands.ts';
import type { BoundCatch, BoundStatement } from '../tree.ts';
import { isErroneous, placeholder } from '../values.ts';
import { bindBlock, bindEmbedded, blockOf, declareAhead, withLocals } from './blocks.ts';
import { bindLocalDeclaration } from './local-declarations.ts';

// The statements that do something however their body ends.

export function bindTry(context: Context, syntax: TryStatement): BoundStatement {
  const body = bindBlock(
    syntax.catches.length > 0 ? within(context, { isInTryWithCatch: true }) : context,
    syntax.body,
  );
  const catches: BoundCatch[] = [];
  for (const clause of syntax.catches) catches.push(bindCatch(context, clause, catches));
  const inFinally = within(context, {
    isInFinally: true,
    isInCatch: false,
    canBreak: false,
    canContinue: false,
  });
  return {
    kind: 'try',
    start: syntax.start,
    end: syntax.end,
    body,
    catches,
    finally: syntax.finally && bindBlock(inFinally, syntax.finally),
  };
}

function bindCatch(
  outer: Context,
  syntax: CatchClause,
  earlier: readonly BoundCatch[],
): BoundCatch {
  const { core } = outer;
  const { start, end } = syntax;
  const context = enterScope(within(outer, { isInCatch: true }), syntax);
  const type = syntax.type && bindType(context, syntax.type);
  if (syntax.type && type && !isErroneous(type)) {
    const wider = earlier.find(
      other => !other.filter && (!other.type || isSubtype(core, type, other.type)),
    );
    if (!isSubtype(core, type, core.type('System.Exception')))
      report(context, syntax.type, errors.notAnException(type));
    else if (wider) report(context, syntax.type, errors.unreachableCatch(wider.type));
  }
  const variable = syntax.name && type && declareLocal(context, syntax.name, type);
  const filter = syntax.filter && bindCondition(context, syntax.filter);
  return {
    start,
    end,
    locals: context.scope.locals,
    type,
    variable,
    filter,
    body: bindBlock(context, syntax.body),
  };
}

export function bindUsing(outer: Context, syntax: UsingStatement): BoundStatement {
  const { start, end, isAwait } = syntax;
  const context = enterScope(outer, syntax);
  if (syntax.resource.kind === 'localDeclaration') {
    declareAhead(context, [syntax.resource]);
    return blockOf(context, syntax, [
      ...bindLocalDeclaration(context, syntax.resource),
      bindEmbedded(context, syntax.body),
    ]);
  }
  if (isAwait) allowAwait(context, syntax);
  const resource = bindTyped(context, syntax.resource);
  const instance = placeholder(resource, resource.type);
  const dispose = requireDisposal(context, resource, instance, isAwait);
  return withLocals(context, {
    kind: 'using',
    start,
    end,
    resource,
    instance,
    dispose,
    body: bindEmbedded(context, syntax.body),
  });
}

export function bindLock(context: Context, syntax: LockStatement): BoundStatement {
  const operand = bindTyped(context, syntax.operand);
  if (isValueType(operand.type)) report(context, operand, errors.lockOnValue(operand.type));
  return {
    kind: 'lock',
    start: syntax.start,
    end: syntax.end,
    operand,
    body: bindEmbedded(within(context, { isInLock: true }), syntax.body),
  };
}
