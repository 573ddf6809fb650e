import type { IfStatement, Statement } from '../../syntax/tree.ts';
import { type Context, enterScope, type LocalContext } from '../context.ts';
import { asEffect } from '../functions/bodies.ts';
import { bindLocalFunction } from '../functions/local-functions.ts';
import { bindCondition } from '../operands.ts';
import type { BoundIf, BoundStatement } from '../tree.ts';
import { bindBlock, bindEmbedded, bindStatements, withLocals } from './blocks.ts';
import { bindGoto, bindGotoCase, bindLoopJump, bindReturn, bindThrow, bindYield } from './jumps.ts';
import { bindFor, bindForEach, bindLoop } from './loops.ts';
import { bindLock, bindTry, bindUsing } from './protected.ts';
import { bindSwitch } from './switch.ts';

export function bindStatement(context: Context, syntax: Statement): BoundStatement {
  const { start, end } = syntax;
  switch (syntax.kind) {
    case 'block':
      return bindBlock(context, syntax);
    case 'empty':
    case 'localDeclaration':
    case 'labeled':
      return {
        kind: 'block',
        start,
        end,
        locals: [],
        statements: bindStatements(context, [syntax]),
      };
    case 'localFunction':
      return {
        kind: 'localFunction',
        start,
        end,
        function: bindLocalFunction(context, syntax.method),
      };
    case 'expressionStatement':
      return {
        kind: 'expressionStatement',
        start,
        end,
        expression: asEffect(context, syntax.expression),
      };
    case 'if':
      return bindIf(context, syntax);
    case 'while':
    case 'do':
      return bindLoop(context, syntax);
    case 'for':
      return bindFor(context, syntax);
    case 'foreach':
      return bindForEach(context, syntax);
    case 'switch':
      return bindSwitch(context, syntax);
    case 'break':
    case 'continue':
      return bindLoopJump(context, syntax);
    case 'return':
      return bindReturn(context, syntax);
    case 'throw':
      return bindThrow(context, syntax);
    case 'yieldReturn':
      return bindYield(context, syntax, syntax.value);
    case 'yieldBreak':
      return bindYield(context, syntax, undefined);
    case 'goto':
      return bindGoto(context, syntax);
    case 'gotoCase':
      return bindGotoCase(context, syntax);
    case 'try':
      return bindTry(context, syntax);
    case 'using':
      return bindUsing(context, syntax);
    case 'lock':
      return bindLock(context, syntax);
    case 'checkedBlock':
      return bindBlock(
        { ...context, overflow: syntax.isChecked ? 'checked' : 'unchecked' },
        syntax.body,
      );
  }
}

/** Binds a chain of `else if` with a loop, so that no chain is too long for the stack. */
function bindIf(outer: Context, first: IfStatement): BoundStatement {
  const branches: { own: LocalContext | undefined; head: Omit<BoundIf, 'whenFalse'> }[] = [];
  let context = outer;
  let syntax: Statement | undefined = first;
  for (; syntax?.kind === 'if'; syntax = syntax.whenFalse) {
    // The variables of the first condition belong to the enclosing block, and later ones to their `else`.
    const own = syntax === first ? undefined : enterScope(context, syntax);
    const condition = bindCondition(own ?? context, syntax.condition);
    if (own?.scope.locals.length) context = own;
    branches.push({
      own,
      head: {
        kind: 'if',
        start: syntax.start,
        end: syntax.end,
        condition,
        whenTrue: bindEmbedded(context, syntax.whenTrue),
      },
    });
  }
  let rest = syntax && bindEmbedded(context, syntax);
  for (const { own, head } of branches.slice(1).reverse()) {
    const statement = { ...head, whenFalse: rest };
    rest = own ? withLocals(own, statement) : statement;
  }
  return { ...branches[0].head, whenFalse: rest };
}
