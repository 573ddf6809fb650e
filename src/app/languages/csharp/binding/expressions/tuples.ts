import { errors } from '../../diagnostics/errors.ts';
import { anonymousTypeOf, tupleOf } from '../../symbols/construction.ts';
import { isVoid, withoutNullable } from '../../symbols/type-facts.ts';
import { errorType, type TupleType, type Type } from '../../symbols/types.ts';
import type {
  AnonymousObjectExpression,
  Expression,
  Identifier,
  TupleExpression,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, recordName, report } from '../context.ts';
import { implicitConversion } from '../conversions/classify.ts';
import { convert, convertsTo } from '../conversions/convert.ts';
import { checkTupleNames } from '../names/types.ts';
import { abandon, bindValue, withOwnType } from '../operands.ts';
import { describe } from '../overloads/failures.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, isErroneous, type Pending, type Value } from '../values.ts';

/** The name that `person.Age` gives to an element that has none written. */
export function impliedName(syntax: Expression): Identifier | undefined {
  if (syntax.kind === 'conditionalAccess') return impliedName(syntax.access);
  if (syntax.kind === 'nullForgiving') return impliedName(syntax.operand);
  return syntax.kind === 'name' || syntax.kind === 'memberAccess' ? syntax.name : undefined;
}

const reservedNames = /^(?:Item[1-9]\d*|Rest|ToString|Equals|GetHashCode|CompareTo|Deconstruct)$/;

export function bindTuple(context: Context, syntax: TupleExpression): Pending {
  const { core } = context;
  const { start, end } = syntax;
  checkTupleNames(
    context,
    syntax.elements.map(({ name }) => name),
  );
  const proposed = syntax.elements.map(({ name, value }) => (name ?? impliedName(value))?.text);
  const names = proposed.map((name, index) => {
    const isUsable =
      name !== undefined &&
      !reservedNames.test(name) &&
      proposed.indexOf(name) === proposed.lastIndexOf(name);
    return isUsable || syntax.elements[index].name ? name : undefined;
  });
  const elements = syntax.elements.map(({ value }) => bindValue(context, value));
  const types = elements.map(({ type }) =>
    type && type.kind !== 'null' && !isVoid(type) ? type : undefined,
  );
  const ownType = types.every(type => type !== undefined) ? tupleOf(types, names) : undefined;

  function shapeOf(target: Type): TupleType | undefined {
    const type = withoutNullable(target);
    return type.kind === 'tuple' && type.elements.length === elements.length ? type : undefined;
  }

  function build(type: TupleType): BoundExpression {
    syntax.elements.forEach(
      ({ name }, index) => name && recordName(context, name, type.elements[index]),
    );
    return {
      kind: 'tuple',
      start,
      end,
      type,
      elements: elements.map((element, index) =>
        convert(context, element, type.elements[index].type),
      ),
    };
  }

  const untyped = (): BoundExpression =>
    fail(context, syntax, errors.tupleWithoutType(), elements.map(abandon));
  return {
    kind: 'pending',
    form: 'tuple',
    start,
    end,
    type: ownType,
    description: 'a tuple',
    elements,
    fits(target) {
      const shape = shapeOf(target);
      if (shape)
        return elements.every((element, index) =>
          convertsTo(core, element, shape.elements[index].type),
        );
      return (
        target.kind === 'error' ||
        (ownType !== undefined && implicitConversion(core, ownType, target) !== undefined)
      );
    },
    convert(target) {
      if (target.kind === 'error') return errorValue(syntax, elements.map(abandon));
      const type = shapeOf(target) ?? ownType;
      return type ? convert(context, build(type), target) : untyped();
    },
    natural: () => (ownType ? build(ownType) : untyped()),
  };
}

export function anonymousObject(
  { start, end }: Span,
  names: readonly string[],
  elements: readonly BoundExpression[],
): BoundExpression {
  return {
    kind: 'anonymousObject',
    start,
    end,
    type: anonymousTypeOf(
      elements.map(({ type }) => type),
      names,
    ),
    elements,
  };
}

/** A value whose type is about to become that of a property or a range variable. */
export function asStorable(
  context: Context,
  value: Value,
  name: string,
  kind: 'property' | 'range variable',
): BoundExpression {
  const isUntyped =
    value.kind === 'pending'
      ? value.form === 'lambda' || value.form === 'methodGroup'
      : value.type.kind === 'null' || isVoid(value.type);
  return isUntyped
    ? fail(context, value, errors.untypedMember(describe(value), name, kind), [abandon(value)])
    : withOwnType(context, value);
}

export function bindAnonymousObject(
  context: Context,
  syntax: AnonymousObjectExpression,
): BoundExpression {
  const names: string[] = [];
  const elements = syntax.members.map(member => {
    const name = member.name ?? impliedName(member.value);
    const value = asStorable(
      context,
      bindValue(context, member.value),
      name?.text ?? 'a property',
      'property',
    );
    if (!name && !isErroneous(value.type)) report(context, member, errors.unnamedAnonymousMember());
    else if (name && names.includes(name.text))
      report(context, member, errors.duplicateAnonymousMember(name.text));
    names.push(name?.text ?? '');
    return name ? value : errorValue(value, [value], errorType);
  });
  const bound = anonymousObject(syntax, names, elements);
  const { type } = bound;
  if (type.kind === 'anonymous')
    syntax.members.forEach(
      ({ name }, index) => name && recordName(context, name, type.elements[index]),
    );
  return bound;
}
