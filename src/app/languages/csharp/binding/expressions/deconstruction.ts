import { errors } from '../../diagnostics/errors.ts';
import { tupleOf } from '../../symbols/construction.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type { Designation, Expression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, report } from '../context.ts';
import { implicitConversion } from '../conversions/classify.ts';
import { convert } from '../conversions/convert.ts';
import { identity } from '../conversions/standard.ts';
import { bindTarget, bindValue } from '../operands.ts';
import type {
  BoundExpression,
  BoundPlaceholder,
  DeconstructionTarget,
  Deconstructor,
} from '../tree.ts';
import { errorValue, isErroneous, type Pending, placeholder, type Value } from '../values.ts';
import { bindVariableDeclaration, isDiscard, pendingVariable } from './arguments.ts';
import { tryCall } from './calls.ts';
import { asWritable } from './variables.ts';

/** The left side, in which a `var` does not know its type yet. */
export type Targets =
  Value | (Span & { readonly kind: 'targets'; readonly parts: readonly Targets[] });

export function bindTargets(context: Context, syntax: Expression, localKind?: 'foreach'): Targets {
  const { start, end } = syntax;
  if (syntax.kind === 'tuple')
    return {
      kind: 'targets',
      start,
      end,
      parts: syntax.elements.map(({ value }) => bindTargets(context, value, localKind)),
    };
  if (syntax.kind !== 'declaration') {
    return isDiscard(context, syntax)
      ? pendingVariable(context, syntax, undefined)
      : asWritable(context, bindTarget(context, syntax));
  }
  const fromDesignation = (designation: Designation): Targets =>
    designation.kind === 'tupleDesignation'
      ? {
          kind: 'targets',
          start: designation.start,
          end: designation.end,
          parts: designation.elements.map(fromDesignation),
        }
      : pendingVariable(
          context,
          designation,
          designation.kind === 'variableDesignation' ? designation.name : undefined,
          localKind,
        );
  return syntax.designation.kind === 'tupleDesignation'
    ? fromDesignation(syntax.designation)
    : bindVariableDeclaration(context, syntax, localKind);
}

/** Takes a value apart, by its elements or by `Deconstruct`. After an error the parts have no type. */
export function deconstruct(
  context: Context,
  span: Span,
  input: BoundPlaceholder,
  count: number,
): Deconstructor {
  const { type } = input;
  if (type.kind === 'tuple' && type.elements.length === count) {
    return {
      input,
      call: undefined,
      parts: type.elements.map(element => placeholder(span, element.type)),
    };
  }
  const parts = Array.from({ length: count }, () => placeholder(span, errorType));
  const outputs = parts.map((_, index): Pending => ({
    ...pendingVariable(context, span, undefined),
    convert: partType => (parts[index] = placeholder(span, partType)),
  }));
  const call =
    type.kind === 'tuple' || isErroneous(type)
      ? undefined
      : tryCall(
          context,
          input,
          'Deconstruct',
          outputs.map(value => ({ value, refKind: 'out' })),
        );
  if (!call && !isErroneous(type))
    report(
      context,
      span,
      type.kind === 'tuple'
        ? errors.wrongPartCount(type.elements.length, count)
        : errors.noDeconstruct(type, count),
    );
  return { input, call, parts };
}

/** Matches the targets with the parts of a value of the given type, and declares the variables. */
export function assignTargets(
  context: Context,
  targets: Targets,
  type: Type,
): DeconstructionTarget {
  if (targets.kind === 'targets') {
    const deconstructor = deconstruct(
      context,
      targets,
      placeholder(targets, type),
      targets.parts.length,
    );
    return {
      kind: 'nested',
      deconstructor,
      targets: targets.parts.map((part, index) =>
        assignTargets(context, part, deconstructor.parts[index].type),
      ),
    };
  }
  const target = targets.kind === 'pending' ? convert(context, targets, type) : targets;
  const conversion = implicitConversion(context.core, type, target.type);
  if (!conversion) convert(context, placeholder(target, type), target.type);
  return { kind: 'single', target, conversion: conversion ?? identity(type, target.type) };
}

/** The type that the right side is given: that of each target which has one, or else its own. */
function wantedType(targets: Targets, value: Value): Type | undefined {
  const ownType = value.type?.kind === 'null' ? undefined : value.type;
  if (targets.kind !== 'targets') return targets.type ?? ownType;
  if (value.kind !== 'pending') return ownType;
  if (value.form === 'tuple' && value.elements.length === targets.parts.length) {
    const types = targets.parts.map((part, index) => wantedType(part, value.elements[index]));
    return types.every(type => type !== undefined) ? tupleOf(types) : undefined;
  }
  const types = targets.parts.map(part => (part.kind === 'targets' ? undefined : part.type));
  return ownType ?? (types.every(type => type !== undefined) ? tupleOf(types) : undefined);
}

const assignedType = (target: DeconstructionTarget): Type =>
  target.kind === 'single' ? target.target.type : tupleOf(target.targets.map(assignedType));

export function bindDeconstruction(
  context: Context,
  span: Span,
  left: Expression,
  right: Expression,
): BoundExpression {
  const targets = bindTargets(context, left);
  const source = bindValue(context, right);
  const type = wantedType(targets, source);
  if (!type) report(context, source, errors.deconstructionWithoutType());
  const value = type
    ? convert(context, source, type)
    : errorValue(source, [convert(context, source, errorType)]);
  const target = assignTargets(context, targets, value.type);
  return {
    kind: 'deconstruction',
    start: span.start,
    end: span.end,
    type: assignedType(target),
    target,
    value,
  };
}
