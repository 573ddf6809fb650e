import { errors } from '../../diagnostics/errors.ts';
import type { LocalSymbol } from '../../symbols/members.ts';
import {
  isEnum,
  isNumeric,
  isValueType,
  specialOf,
  withoutNullable,
} from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  Designation,
  Expression,
  Identifier,
  IsExpression,
  ListPattern,
  ObjectPattern,
  Pattern,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, report } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { identity, isSubtype } from '../conversions/standard.ts';
import { deconstruct } from '../expressions/deconstruction.ts';
import { bindElementAccess, lengthOf } from '../expressions/indexing.ts';
import { bindInstanceMember } from '../expressions/members.ts';
import { declareLocal } from '../locals.ts';
import { lookupType } from '../names/lookup.ts';
import { bindType } from '../names/types.ts';
import { asReadable, asValue, bindTyped, withOwnType } from '../operands.ts';
import type {
  BoundComparisonPattern,
  BoundExpression,
  BoundObjectPattern,
  BoundPattern,
  BoundSubpattern,
} from '../tree.ts';
import { isErroneous, literal, type Meaning, placeholder } from '../values.ts';
import { narrow, narrowing } from './narrowing.ts';

export function bindIs(context: Context, syntax: IsExpression): BoundExpression {
  const { core } = context;
  const { start, end, pattern } = syntax;
  let operand = bindTyped(context, syntax.operand);
  if (operand.type.kind === 'null' || specialOf(operand.type) === 'void')
    operand = convert(context, operand, core.object);
  const isBare =
    pattern.kind === 'objectPattern' &&
    !pattern.positional &&
    !pattern.properties &&
    !pattern.designation;
  const meaning =
    pattern.kind === 'constantPattern'
      ? bindTypeOrConstant(context, pattern.value, true)
      : undefined;
  const type =
    isBare && pattern.type
      ? bindType(context, pattern.type)
      : meaning?.kind === 'typeName'
        ? meaning.type
        : undefined;
  // A plain test of a type is allowed even where it can never succeed.
  if (type && !narrowing(core, operand.type, withoutNullable(type)))
    operand = convert(context, operand, core.object);
  const bound = type
    ? typePattern(context, pattern, operand.type, withoutNullable(type))
    : meaning
      ? comparisonPattern(context, pattern, '==', meaning, operand.type)
      : bindPattern(context, pattern, operand.type);
  return { kind: 'is', start, end, type: core.bool, operand, pattern: bound };
}

function bindTypeOrConstant(context: Context, syntax: Expression, prefersType: boolean): Meaning {
  const { start, end } = syntax;
  if (
    prefersType &&
    syntax.kind === 'name' &&
    lookupType(context, syntax.name.text, 0)?.kind === 'type'
  ) {
    return {
      kind: 'typeName',
      start,
      end,
      type: bindType(context, { kind: 'namedType', start, end, name: syntax.name }),
    };
  }
  return context.compilation.rules.meaning(context, syntax);
}

export function bindPattern(context: Context, syntax: Pattern, inputType: Type): BoundPattern {
  const { start, end } = syntax;
  const matches = { start, end, inputType, narrowedType: inputType };
  switch (syntax.kind) {
    case 'discardPattern':
      return { kind: 'any', ...matches, variable: undefined };
    case 'varPattern':
      return bindVarPattern(context, syntax.designation, inputType);
    case 'constantPattern': {
      const meaning = bindTypeOrConstant(context, syntax.value, false);
      return meaning.kind === 'typeName'
        ? typePattern(context, syntax, inputType, meaning.type)
        : comparisonPattern(context, syntax, '==', meaning, inputType);
    }
    case 'relationalPattern':
      return comparisonPattern(
        context,
        syntax,
        syntax.operator,
        bindTypeOrConstant(context, syntax.value, false),
        inputType,
      );
    case 'objectPattern':
      return bindObjectPattern(context, syntax, inputType);
    case 'listPattern':
      return bindListPattern(context, syntax, inputType);
    case 'notPattern':
      return { kind: 'not', ...matches, pattern: bindPattern(context, syntax.pattern, inputType) };
    case 'binaryPattern': {
      const left = bindPattern(context, syntax.left, inputType);
      if (syntax.operator === 'or')
        return {
          kind: 'or',
          ...matches,
          left,
          right: bindPattern(context, syntax.right, inputType),
        };
      const conversion =
        narrowing(context.core, inputType, left.narrowedType)?.conversion ??
        identity(inputType, left.narrowedType);
      const right = bindPattern(context, syntax.right, left.narrowedType);
      return { kind: 'and', ...matches, narrowedType: right.narrowedType, left, conversion, right };
    }
  }
}

const declareVariable = (
  context: Context,
  designation: Designation | undefined,
  type: Type,
): LocalSymbol | undefined =>
  designation?.kind === 'variableDesignation'
    ? declareLocal(context, designation.name, type)
    : undefined;

function typePattern(
  context: Context,
  span: Span,
  inputType: Type,
  type?: Type,
): BoundObjectPattern {
  const narrowed = narrow(context, span, inputType, type);
  const instance = placeholder(span, narrowed.narrowedType);
  return {
    kind: 'object',
    start: span.start,
    end: span.end,
    ...narrowed,
    instance,
    deconstructor: undefined,
    subpatterns: [],
    variable: undefined,
  };
}

function bindVarPattern(context: Context, designation: Designation, inputType: Type): BoundPattern {
  const { start, end } = designation;
  if (designation.kind !== 'tupleDesignation') {
    return {
      kind: 'any',
      start,
      end,
      inputType,
      narrowedType: inputType,
      variable: declareVariable(context, designation, inputType),
    };
  }
  const whole = typePattern(context, designation, inputType);
  const deconstructor = deconstruct(
    context,
    designation,
    whole.instance,
    designation.elements.length,
  );
  const subpatterns = deconstructor.parts.map((value, index) => ({
    value,
    pattern: bindVarPattern(context, designation.elements[index], value.type),
  }));
  return { ...whole, deconstructor, subpatterns };
}

function comparisonPattern(
  context: Context,
  span: Span,
  operator: BoundComparisonPattern['operator'],
  meaning: Meaning,
  inputType: Type,
): BoundPattern {
  const { start, end } = span;
  const written = withOwnType(context, asValue(context, meaning));
  if (written.constant === null && operator === '==') {
    if (isValueType(inputType)) convert(context, written, inputType);
    return { kind: 'null', start, end, inputType, narrowedType: inputType };
  }
  // An `object` is tested for the constant's type. Anything else has the constant converted to its own.
  const present = withoutNullable(inputType);
  const keepsOwnType =
    present.kind === 'typeParameter' ||
    (!isValueType(present) && isSubtype(context.core, written.type, present));
  const value = keepsOwnType ? written : convert(context, written, present);
  if (value.kind !== 'error' && !isErroneous(inputType)) {
    if (value.constant === undefined) report(context, value, errors.patternNotConstant(present));
    else if (operator !== '==' && !isNumeric(value.type) && !isEnum(value.type))
      report(context, span, errors.notOrdered(value.type));
  }
  return {
    kind: 'comparison',
    start,
    end,
    ...narrow(context, span, inputType, value.type),
    operator,
    value,
  };
}

function bindObjectPattern(context: Context, syntax: ObjectPattern, inputType: Type): BoundPattern {
  const { positional = [], properties = [] } = syntax;
  let type = syntax.type && bindType(context, syntax.type);
  if (syntax.type && type?.kind === 'nullable') {
    report(context, syntax.type, errors.nullableInPattern(type.underlying));
    type = type.underlying;
  }
  const whole = typePattern(context, syntax.type ?? syntax, inputType, type);
  const deconstructor =
    syntax.positional && deconstruct(context, syntax, whole.instance, positional.length);
  const subpatterns = [
    ...(deconstructor?.parts ?? []).map((value, index) => ({
      value,
      pattern: bindPattern(context, positional[index].pattern, value.type),
    })),
    ...properties.flatMap(({ path, pattern }) => {
      if (path.length === 0) report(context, pattern, errors.unnamedSubpattern());
      return path.length > 0 ? [bindMemberPattern(context, whole.instance, path, pattern)] : [];
    }),
  ];
  const variable = declareVariable(context, syntax.designation, whole.narrowedType);
  return { ...whole, start: syntax.start, end: syntax.end, deconstructor, subpatterns, variable };
}

/** `A.B: pattern` means `A: { B: pattern }`. */
function bindMemberPattern(
  context: Context,
  instance: BoundExpression,
  [name, ...rest]: readonly Identifier[],
  pattern: Pattern,
): BoundSubpattern {
  const value = withOwnType(
    context,
    asReadable(context, bindInstanceMember(context, name, instance, name)),
  );
  if (rest.length === 0) return { value, pattern: bindPattern(context, pattern, value.type) };
  const outer = typePattern(context, name, value.type);
  return {
    value,
    pattern: { ...outer, subpatterns: [bindMemberPattern(context, outer.instance, rest, pattern)] },
  };
}

function bindListPattern(context: Context, syntax: ListPattern, inputType: Type): BoundPattern {
  const { core } = context;
  const { start, end, elements } = syntax;
  const narrowed = narrow(context, syntax, inputType);
  const isList = lengthOf(context, placeholder(syntax, narrowed.narrowedType)) !== undefined;
  if (!isList && !isErroneous(inputType)) report(context, syntax, errors.notAList(inputType));
  const instance = placeholder(syntax, isList ? narrowed.narrowedType : errorType);
  const slice = elements.findIndex(({ kind }) => kind === 'slicePattern');
  const index = core.type('System.Index');
  const fromStart = (position: number): BoundExpression => literal(syntax, core.int, position);
  const fromEnd = (position: number): BoundExpression => ({
    kind: 'fromEnd',
    start,
    end,
    type: index,
    operand: fromStart(elements.length - position),
  });

  const subpatterns = elements.flatMap((element, position) => {
    if (element.kind === 'slicePattern' && position !== slice)
      report(context, element, errors.secondSlice());
    const pattern = element.kind === 'slicePattern' ? element.pattern : element;
    if (!pattern) return [];
    const argument: BoundExpression =
      position === slice
        ? {
            kind: 'range',
            start,
            end,
            type: core.type('System.Range'),
            from: convert(context, fromStart(position), index),
            to: fromEnd(position + 1),
          }
        : slice >= 0 && position > slice
          ? fromEnd(position)
          : fromStart(position);
    const value = bindElementAccess(context, element, instance, [{ value: argument }]);
    return [{ value, pattern: bindPattern(context, pattern, value.type) }];
  });
  return {
    kind: 'list',
    start,
    end,
    ...narrowed,
    instance,
    length: lengthOf(context, instance) ?? instance,
    subpatterns,
    minimumLength: elements.length - Number(slice >= 0),
    hasSlice: slice >= 0,
    variable: declareVariable(context, syntax.designation, narrowed.narrowedType),
  };
}
