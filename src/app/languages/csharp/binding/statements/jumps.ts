import { errors } from '../../diagnostics/errors.ts';
import { isLibraryType, isValueType, withoutNullable } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  ConstantValue,
  Expression,
  GotoStatement,
  Node,
  ValueStatement,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { sameConstant } from '../constants.ts';
import { type Context, recordName, report } from '../context.ts';
import { bindThrown } from '../expressions/branches.ts';
import { pendingReturn } from '../functions/bodies.ts';
import { bindAs, bindConstant, bindTyped, bindValue } from '../operands.ts';
import type { BoundStatement } from '../tree.ts';
import { lookupLabel } from './blocks.ts';

export const nothing = ({ start, end }: Span): BoundStatement => ({
  kind: 'block',
  start,
  end,
  locals: [],
  statements: [],
});

export function bindLoopJump(
  context: Context,
  syntax: Node<'break'> | Node<'continue'>,
): BoundStatement {
  const { canBreak, canContinue, isInFinally } = context.surroundings;
  if (syntax.kind === 'break' ? canBreak : canContinue) return syntax;
  report(
    context,
    syntax,
    isInFinally ? errors.leavingFinally() : errors.jumpOutsideLoop(syntax.kind),
  );
  return nothing(syntax);
}

export function bindReturn(context: Context, syntax: ValueStatement<'return'>): BoundStatement {
  if (context.surroundings.isInFinally) report(context, syntax, errors.leavingFinally());
  return pendingReturn(context, syntax, syntax.value && bindValue(context, syntax.value));
}

export function bindThrow(context: Context, syntax: ValueStatement<'throw'>): BoundStatement {
  if (!syntax.value && !context.surroundings.isInCatch)
    report(context, syntax, errors.rethrowOutsideCatch());
  return {
    kind: 'throw',
    start: syntax.start,
    end: syntax.end,
    value: syntax.value && bindThrown(context, syntax.value),
  };
}

export function bindGoto(context: Context, syntax: GotoStatement): BoundStatement {
  const label = lookupLabel(context, syntax.label.text);
  if (label) recordName(context, syntax.label, label);
  else report(context, syntax.label, errors.unknownLabel(syntax.label.text));
  return label ? { kind: 'goto', start: syntax.start, end: syntax.end, label } : nothing(syntax);
}

/** In a switch over `object`, a constant keeps its own type. */
function bindCaseConstant(
  context: Context,
  syntax: Expression,
  type: Type,
): ConstantValue | undefined {
  return isValueType(type)
    ? bindConstant(context, syntax, type)
    : bindTyped(context, syntax).constant;
}

export function bindGotoCase(context: Context, syntax: ValueStatement<'gotoCase'>): BoundStatement {
  const targets = context.surroundings.switch;
  if (!targets) {
    report(context, syntax, errors.gotoCaseOutsideSwitch());
    return nothing(syntax);
  }
  const isNull = syntax.value?.kind === 'literal' && syntax.value.value === null;
  const wanted = isNull
    ? null
    : syntax.value && bindCaseConstant(context, syntax.value, withoutNullable(targets.type));
  const found = targets.cases.find(({ value }) =>
    value === undefined || wanted === undefined ? value === wanted : sameConstant(value, wanted),
  );
  if (found) return { kind: 'goto', start: syntax.start, end: syntax.end, label: found.label };
  if (wanted !== undefined || !syntax.value)
    report(context, syntax, errors.unknownLabel(syntax.value ? 'for this case' : 'default'));
  return nothing(syntax);
}

const iteratorTypes = ['IEnumerable', 'IEnumerator'].flatMap(name => [
  `System.Collections.${name}`,
  `System.Collections.Generic.${name}`,
]);
const asyncIteratorTypes = ['IAsyncEnumerable', 'IAsyncEnumerator'].map(
  name => `System.Collections.Generic.${name}`,
);

/** Makes the function an iterator, and gives the type that it yields. */
function yieldedType(context: Context, span: Span): Type {
  const state = context.function;
  if (!state || state.iteratorElementType) return state?.iteratorElementType ?? errorType;
  const { symbol } = state;
  const { returnType } = symbol;
  const isAmong = (names: readonly string[]): boolean =>
    names.some(name => isLibraryType(returnType, name));
  const isIterator =
    returnType.kind === 'named' && isAmong(symbol.isAsync ? asyncIteratorTypes : iteratorTypes);
  if (symbol.methodKind === 'lambda') report(context, span, errors.yieldInLambda());
  else if (!isIterator && returnType.kind !== 'error') {
    const place = symbol.methodKind === 'topLevel' ? span : symbol.declaration;
    report(
      context,
      place,
      isAmong(asyncIteratorTypes)
        ? errors.asyncIteratorWithoutAsync()
        : errors.notAnIterator(returnType),
    );
  } else if (symbol.parameters.some(({ refKind }) => refKind))
    report(context, symbol.declaration, errors.iteratorByReference());
  return (state.iteratorElementType = isIterator
    ? (returnType.typeArguments[0] ?? context.core.object)
    : errorType);
}

export function bindYield(
  context: Context,
  span: Span,
  value: Expression | undefined,
): BoundStatement {
  const { start, end } = span;
  const type = yieldedType(context, span);
  const { isInFinally, isInCatch, isInTryWithCatch } = context.surroundings;
  if (isInFinally || (value && (isInCatch || isInTryWithCatch)))
    report(
      context,
      span,
      errors.yieldInHandler(isInFinally ? 'finally' : isInCatch ? 'catch' : 'try'),
    );
  return value
    ? { kind: 'yieldReturn', start, end, value: bindAs(context, value, type) }
    : { kind: 'yieldBreak', start, end };
}
