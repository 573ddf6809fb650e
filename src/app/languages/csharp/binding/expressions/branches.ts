import type { Problem } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { canBeNull, isValueType, isVoid, withoutNullable } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  CoalesceExpression,
  ConditionalExpression,
  Expression,
  SwitchExpression,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, enterScope, fail, report } from '../context.ts';
import { implicitConversion } from '../conversions/classify.ts';
import { commonType, widestType } from '../conversions/common-type.ts';
import { convert, convertsTo } from '../conversions/convert.ts';
import { isSubtype } from '../conversions/standard.ts';
import { abandon, bindCondition, bindTyped, bindValue } from '../operands.ts';
import { describe } from '../overloads/failures.ts';
import { bindPattern } from '../patterns/patterns.ts';
import { checkReachable } from '../patterns/reachability.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, isErroneous, type Pending, type Value } from '../values.ts';

/** An expression that gives one of several values. Their own common type comes before a wanted one. */
function pendingBranches(
  context: Context,
  { start, end }: Span,
  values: readonly Value[],
  ownType: Type | undefined,
  build: (type: Type) => BoundExpression,
  whyNoType: () => Problem,
): Pending {
  const { core } = context;
  const type = values.some(value => isErroneous(value.type)) ? errorType : ownType;
  const convertsItself = (target: Type): boolean =>
    type !== undefined && implicitConversion(core, type, target) !== undefined;
  const fits = (target: Type): boolean =>
    convertsItself(target) || values.every(value => convertsTo(core, value, target));
  return {
    kind: 'pending',
    form: 'branches',
    start,
    end,
    type,
    description: 'a choice between different types',
    fits,
    convert: target =>
      type && (convertsItself(target) || !fits(target))
        ? convert(context, build(type), target)
        : build(target),
    natural: () =>
      type ? build(type) : fail(context, { start, end }, whyNoType(), [build(errorType)]),
  };
}

export function bindConditional(context: Context, syntax: ConditionalExpression): Value {
  const { core } = context;
  const { start, end } = syntax;
  const condition = bindCondition(context, syntax.condition);
  const values = [bindValue(context, syntax.whenTrue), bindValue(context, syntax.whenFalse)];
  const candidates = values.flatMap(({ type }, index) =>
    type && type.kind !== 'null' && convertsTo(core, values[1 - index], type) ? [type] : [],
  );
  const build = (type: Type): BoundExpression => {
    const [whenTrue, whenFalse] = values.map(value => convert(context, value, type));
    const isConstant = [condition, whenTrue, whenFalse].every(
      ({ constant }) => constant !== undefined,
    );
    const constant = isConstant ? (condition.constant ? whenTrue : whenFalse).constant : undefined;
    return { kind: 'conditional', start, end, type, constant, condition, whenTrue, whenFalse };
  };
  // Unlike a switch, a conditional that has a type of its own never takes another.
  const ownType = widestType(core, candidates);
  if (ownType) return build(ownType);
  return pendingBranches(context, syntax, values, undefined, build, () =>
    errors.conditionalWithoutType(describe(values[0]), describe(values[1])),
  );
}

export function bindSwitchExpression(context: Context, syntax: SwitchExpression): Value {
  const { core } = context;
  const { start, end } = syntax;
  const operand = bindTyped(context, syntax.operand);
  const arms = syntax.arms.map(arm => {
    const inner = enterScope(context, arm, true);
    const pattern = bindPattern(inner, arm.pattern, operand.type);
    const guard = arm.guard && bindCondition(inner, arm.guard);
    return {
      start: arm.start,
      end: arm.end,
      locals: inner.scope.locals,
      pattern,
      guard,
      value: bindValue(inner, arm.value),
    };
  });
  checkReachable(context, arms, errors.unreachableArm);
  const values = arms.map(({ value }) => value);
  const common = commonType(core, values);
  const ownType =
    common && values.every(value => convertsTo(core, value, common)) ? common : undefined;
  const build = (type: Type): BoundExpression => ({
    kind: 'switchExpression',
    start,
    end,
    type,
    operand,
    arms: arms.map(arm => ({ ...arm, value: convert(context, arm.value, type) })),
  });
  return pendingBranches(context, syntax, values, ownType, build, errors.switchWithoutType);
}

export function bindCoalesce(context: Context, syntax: CoalesceExpression): BoundExpression {
  const { core } = context;
  const { start, end } = syntax;
  const left = bindTyped(context, syntax.left);
  const right = bindValue(context, syntax.right);
  if (isErroneous(left.type) || isErroneous(right.type))
    return errorValue(syntax, [left, abandon(right)]);
  const present = withoutNullable(left.type);
  const mayBeNull = left.type.kind === 'null' || canBeNull(left.type) || !isValueType(left.type);
  const own =
    left.type.kind === 'null'
      ? undefined
      : [present, left.type].find(candidate => convertsTo(core, right, candidate));
  const type = own ?? right.type;
  const conversion = mayBeNull && type && implicitConversion(core, present, type);
  if (!type || !conversion)
    return fail(context, syntax, errors.noBinaryOperator('??', describe(left), describe(right)), [
      left,
      abandon(right),
    ]);
  return {
    kind: 'coalesce',
    start,
    end,
    type,
    left,
    conversion,
    right: convert(context, right, type),
  };
}

export function bindThrown(context: Context, syntax: Expression): BoundExpression {
  const exception = context.core.type('System.Exception');
  const value = bindValue(context, syntax);
  const isException =
    value.type &&
    !isVoid(value.type) &&
    value.type.kind !== 'null' &&
    isSubtype(context.core, value.type, exception);
  return convert(context, value, isException ? value.type : exception);
}

export function bindThrowExpression(
  context: Context,
  span: Span,
  operandSyntax: Expression,
): Pending {
  const { start, end } = span;
  const operand = bindThrown(context, operandSyntax);
  return {
    kind: 'pending',
    form: 'throw',
    start,
    end,
    type: undefined,
    description: 'a throw',
    fits: () => true,
    convert: type => ({ kind: 'throwExpression', start, end, type, operand }),
    natural() {
      report(context, span, errors.misplacedThrow());
      return errorValue(span, [operand]);
    },
  };
}
