import { errors } from '../../diagnostics/errors.ts';
import type { LocalSymbol } from '../../symbols/members.ts';
import { isVoid } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type { Declarator, LocalDeclaration } from '../../syntax/tree.ts';
import { type Context, fail, recordName, report } from '../context.ts';
import { bindInitialValue } from '../expressions/arrays.ts';
import { allowAwait } from '../expressions/await.ts';
import { requireDisposal } from '../expressions/iteration.ts';
import { declareLocal, readLocal } from '../locals.ts';
import { bindType, isVar } from '../names/types.ts';
import { bindConstant, bindTyped } from '../operands.ts';
import type { BoundExpression, BoundLocalDeclaration } from '../tree.ts';

export function bindLocalDeclaration(
  context: Context,
  syntax: LocalDeclaration,
): BoundLocalDeclaration[] {
  const { modifier, declarators } = syntax;
  const written = isVar(context, syntax.type) ? undefined : bindType(context, syntax.type);
  if (!written && modifier === 'const') report(context, syntax.type, errors.constVar());
  else if (!written && declarators.length > 1) report(context, syntax.type, errors.severalVars());
  if (written?.kind === 'named' && written.isStatic)
    report(context, syntax.type, errors.variableOfStaticType(written));
  if (modifier === 'await using') allowAwait(context, syntax);
  const localKind = modifier === undefined ? 'variable' : 'using';

  return declarators.flatMap((declarator, index): BoundLocalDeclaration[] => {
    const { name, end } = declarator;
    if (modifier === 'const') {
      declareConstant(context, declarator, written ?? errorType);
      return [];
    }
    let local: LocalSymbol;
    let initializer: BoundExpression | undefined;
    if (written) {
      local = declareLocal(context, name, written, localKind);
      initializer =
        declarator.initializer && bindInitialValue(context, declarator.initializer, written);
    } else {
      initializer = bindInferredValue(context, declarator);
      local = declareLocal(context, name, initializer.type, localKind);
      recordName(context, syntax.type, local.type);
    }
    if (modifier && !initializer) report(context, name, errors.usingWithoutValue());
    const dispose =
      modifier &&
      requireDisposal(context, declarator, readLocal(name, local), modifier === 'await using');
    return [
      {
        kind: 'localDeclaration',
        start: index === 0 ? syntax.start : name.start,
        end,
        local,
        initializer,
        dispose,
      },
    ];
  });
}

function declareConstant(context: Context, { name, initializer }: Declarator, type: Type): void {
  if (!initializer) report(context, name, errors.constWithoutValue());
  declareLocal(
    context,
    name,
    type,
    'const',
    initializer && bindConstant(context, initializer, type, name.text),
  );
}

function bindInferredValue(context: Context, { name, initializer }: Declarator): BoundExpression {
  if (!initializer) return fail(context, name, errors.varWithoutValue());
  if (initializer.kind === 'initializer') return fail(context, name, errors.varWithBraces());
  const value = bindTyped(context, initializer);
  const isUntyped = value.type.kind === 'null' || isVoid(value.type);
  return isUntyped
    ? fail(context, name, errors.varWithoutType(isVoid(value.type)), [value])
    : value;
}
