import { unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { displayMember, displayType } from '../../symbols/display.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type { Span } from '../../text/span.ts';
import { type Context, report } from '../context.ts';
import { signatureOf } from '../conversions/target-types.ts';
import { abandon } from '../operands.ts';
import type { BoundExpression } from '../tree.ts';
import { type CallArgument, isErroneous, type Pending, type Value } from '../values.ts';
import { type Call, type Candidate, instantiate, passesRightly, typesAt } from './candidates.ts';
import type { Resolution } from './resolve.ts';
import { callsLackingOverload } from './lacking.ts';

export interface Attempt {
  readonly call: Call;
  readonly candidate: Candidate;
}

/** The higher, the more likely it is the overload that was meant. */
function nearness({ call, candidate: { mismatch, member, types, positions } }: Attempt): number {
  const shapes = call.arguments.every(({ value }, index) => {
    const parameter = member.parameters.at(positions[index] ?? Infinity);
    return (
      value.kind !== 'pending' ||
      value.form !== 'lambda' ||
      (parameter && value.hasShapeOf(types[index] ?? parameter.type))
    );
  });
  const bonus = shapes ? 1000 : 0;
  switch (mismatch?.kind) {
    case undefined:
      return 3000;
    case 'argument':
      return bonus + 100 + mismatch.index - Number(call.isExtensionForm ?? false);
    case 'constraint':
      return bonus + 90;
    case 'inference':
      return bonus + 80;
    case 'receiver':
      return bonus + 70;
    case 'arity':
      return 60;
    case 'repeatedName':
      return 50;
    case 'unknownName':
      return 40;
    case 'missing':
      return shapes ? 30 : 20;
    case 'tooMany':
      return 10;
  }
}

export function nearestAttempt(resolutions: readonly Resolution[]): Attempt {
  const attempts = resolutions.flatMap(({ call, candidates }) =>
    candidates.map(candidate => ({ call, candidate })),
  );
  return attempts.reduce((best, attempt) => (nearness(attempt) > nearness(best) ? attempt : best));
}

/**
 * Gives one reason why no overload was chosen, and ends the binding of the arguments, so that the
 * editor still knows the parameters of their lambdas.
 */
export function reportFailure(
  context: Context,
  name: Span,
  resolutions: readonly Resolution[],
): BoundExpression[] {
  const attempt = nearestAttempt(resolutions);
  const { call, candidate } = attempt;
  const { mismatch, positions, isExpanded } = candidate;
  const member =
    candidate.types.length > 0
      ? candidate.member
      : instantiate(context.core, candidate.member, call, positions, isExpanded).member;
  const types = typesAt(context.core, member, positions, isExpanded);
  const culprit = mismatch?.kind === 'argument' ? call.arguments[mismatch.index].value : undefined;

  let isExplained =
    call.arguments.some(({ value }) => value.kind === 'error' || isErroneous(value.type)) ||
    Boolean(call.typeArguments?.some(isErroneous));
  // A lambda of the wrong shape for our overloads may have the right one for another of .NET's.
  const isLacking =
    call.arguments.some(
      ({ value }, index) =>
        value.kind === 'pending' &&
        value.form === 'lambda' &&
        !value.hasShapeOf(types[index] ?? errorType),
    ) && callsLackingOverload(context, member, call);
  const bound = call.arguments.flatMap(({ value }, index) => {
    if (value.kind !== 'pending') return [value];
    const type = (isLacking ? undefined : types[index]) ?? errorType;
    if (value === culprit && explainsItself(value, type) && !isExplained && !isErroneous(type)) {
      isExplained = true;
      return [convertCulprit(context, value, type)];
    }
    if (value.form !== 'lambda') return [abandon(value)];
    isExplained = value.recover(type) || isExplained;
    return [];
  });
  const isMisdeclared = member.definition.parameters.some(({ type }) => isErroneous(type));
  if (!isExplained && !isMisdeclared) explain(context, name, attempt, resolutions);
  return bound;
}

function explainsItself(value: Pending, type: Type): boolean {
  const signature = signatureOf(type);
  if (value.form === 'lambda') return signature !== undefined;
  // A method with the right parameters can only have the wrong return type.
  if (value.form === 'methodGroup')
    return signature !== undefined && value.returnTypeFor(signature.parameters) !== undefined;
  return value.form === 'collection' && value.elements.length > 0 && type.kind === 'array';
}

/** An argument that does not fit says why as it is converted, except a lambda that merely lacks a `return`. */
function convertCulprit(context: Context, value: Pending, type: Type): BoundExpression {
  const { length } = context.findings.diagnostics;
  const converted = value.convert(type);
  if (context.findings.diagnostics.length === length)
    report(context, value, errors.lambdaWithoutResult(type));
  return converted;
}

export const describe = (value: Value): string =>
  value.type ? displayType(value.type) : value.kind === 'pending' ? value.description : '';

function explain(
  context: Context,
  name: Span,
  { call, candidate }: Attempt,
  resolutions: readonly Resolution[],
): void {
  const { member, mismatch } = candidate;
  const receivers = Number(call.isExtensionForm ?? false);
  const count = call.arguments.length - receivers;
  const longer = resolutions
    .flatMap(({ candidates }) => candidates)
    .filter(each => each.mismatch?.kind === 'missing');
  const isLinqOperator = receivers > 0 && member.containingType.namespace === 'System.Linq';
  if (mismatch?.kind !== 'constraint' && callsLackingOverload(context, member, call)) {
    return report(context, name, unsupported(`${displayMember(member)} with these arguments`));
  }
  switch (mismatch?.kind) {
    case undefined: {
      const [first, second] = resolutions.flatMap(({ applicable }) => applicable);
      return report(context, name, errors.ambiguousCall(first.member, second.member));
    }
    case 'argument':
      return explainArgument(
        context,
        call.arguments[mismatch.index],
        mismatch.index + 1 - receivers,
        candidate,
        mismatch.index,
      );
    case 'constraint':
      return report(context, name, mismatch.problem);
    case 'inference': {
      const misshapen = call.arguments.findIndex(
        ({ value }, index) =>
          value.kind === 'pending' &&
          value.form === 'lambda' &&
          !value.hasShapeOf(candidate.types[index]),
      );
      return report(context, name, errors.cannotInfer(member.definition, misshapen >= 0));
    }
    case 'receiver':
      return report(
        context,
        name,
        errors.wrongReceiver(describe(call.arguments[0].value), member.name, candidate.types[0]),
      );
    case 'arity':
      return report(context, name, errors.wrongMethodArity(member));
    case 'unknownName':
      return report(context, mismatch.name, errors.unknownParameter(member, mismatch.name.text));
    case 'repeatedName':
      return report(context, mismatch.name, errors.repeatedArgument(mismatch.name.text));
    case 'missing':
    case 'tooMany':
      // In .NET each LINQ operator has twins, such as Queryable's, which count as overloads.
      if (mismatch.kind === 'missing' && longer.length === 1 && !isLinqOperator)
        return report(context, name, errors.missingArgument(member, mismatch.parameter));
      return report(context, name, errors.wrongArgumentCount(member, count));
  }
}

function explainArgument(
  context: Context,
  argument: CallArgument,
  ordinal: number,
  candidate: Candidate,
  index: number,
): void {
  const parameter = candidate.member.parameters[candidate.positions[index]];
  const { value, refKind } = argument;
  const type = candidate.types[index];
  if (!passesRightly(argument, parameter)) {
    report(
      context,
      value,
      parameter.refKind
        ? errors.needsRefKind(ordinal, parameter.refKind)
        : errors.needlessRefKind(ordinal, refKind ?? 'ref'),
    );
  } else if (value.kind === 'pending' && value.form === 'lambda')
    report(context, value, errors.lambdaToNonDelegate(type));
  else
    report(
      context,
      value,
      errors.wrongArgument(ordinal, describe(value), candidate.member, type, value.type),
    );
}
