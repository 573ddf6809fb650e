import { unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { specialOf, withoutNullable } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  Designation,
  Expression,
  Identifier,
  IsExpression,
  ObjectPattern,
  Pattern,
} from '../../syntax/tree.ts';
import { type Context, report } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { identity } from '../conversions/standard.ts';
import { deconstruct } from '../expressions/deconstruction.ts';
import { bindInstanceMember } from '../expressions/members.ts';
import { lookupType } from '../names/lookup.ts';
import { bindType } from '../names/types.ts';
import { asReadable, bindTyped, withOwnType } from '../operands.ts';
import type { BoundExpression, BoundPattern, BoundSubpattern } from '../tree.ts';
import { type Meaning, placeholder } from '../values.ts';
import { narrowing } from './narrowing.ts';
import { bindListPattern } from './list-patterns.ts';
import { comparisonPattern, declareVariable, typePattern } from './simple-patterns.ts';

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
      return bindListPattern(context, syntax, inputType, (element, type) =>
        bindPattern(context, element, type),
      );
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

function bindObjectPattern(context: Context, syntax: ObjectPattern, inputType: Type): BoundPattern {
  const { positional = [], properties = [] } = syntax;
  let type = syntax.type && bindType(context, syntax.type);
  if (syntax.type && type?.kind === 'nullable') {
    report(context, syntax.type, errors.nullableInPattern(type.underlying));
    type = type.underlying;
  }
  const whole = typePattern(context, syntax.type ?? syntax, inputType, type);
  const isUntyped = syntax.positional && !syntax.type && inputType === context.core.object;
  if (isUntyped) report(context, syntax, unsupported('a tuple pattern on an object'));
  const deconstructor =
    syntax.positional &&
    deconstruct(
      context,
      syntax,
      isUntyped ? placeholder(syntax, errorType) : whole.instance,
      positional.length,
    );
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
