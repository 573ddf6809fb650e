import { errors } from '../../diagnostics/errors.ts';
import { arrayOf, constructNamed } from '../../symbols/construction.ts';
import { isInterface, withoutNullable } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type { CollectionExpression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail } from '../context.ts';
import { implicitConversion } from '../conversions/classify.ts';
import { convert, convertsTo } from '../conversions/convert.ts';
import { identity } from '../conversions/standard.ts';
import { collectionElementOf, genericCollection, isSpan } from '../conversions/target-types.ts';
import { bindTyped, bindValue } from '../operands.ts';
import type { BoundCollection, BoundExpression, BoundSpread } from '../tree.ts';
import { errorValue, isErroneous, type Pending, placeholder, type Value } from '../values.ts';
import { callGroup, groupNamed } from './calls.ts';
import { iterate, type Source } from './iteration.ts';
import { createObject } from './objects.ts';

export function bindCollection(context: Context, syntax: CollectionExpression): Pending {
  const spreads = new Map<Value, Source>();
  const elements = syntax.elements.map(element => {
    if (element.kind !== 'spread') return bindValue(context, element);
    const spread = iterate(context, bindTyped(context, element.operand), false);
    const item = placeholder(element, spread.iteration.elementType);
    spreads.set(item, spread);
    return item;
  });
  return pendingCollection(context, syntax, elements, spreads);
}

export function pendingCollection(
  context: Context,
  span: Span,
  elements: readonly Value[],
  spreads?: ReadonlyMap<Value, Source>,
): Pending {
  const { core } = context;
  const { start, end } = span;

  function convertElement(element: Value, type: Type): BoundExpression | BoundSpread {
    const converted = convert(context, element, type);
    const spread = spreads?.get(element);
    if (!spread) return converted;
    const conversion =
      implicitConversion(core, spread.iteration.elementType, type) ?? identity(type);
    return { kind: 'spread', start: element.start, end: element.end, ...spread, conversion };
  }

  const abandoned = (): BoundExpression[] =>
    elements.map(element => spreads?.get(element)?.source ?? convert(context, element, errorType));
  return {
    kind: 'pending',
    form: 'collection',
    start,
    end,
    type: undefined,
    description: 'a collection',
    elements,
    fits(target) {
      const type = collectionElementOf(core, withoutNullable(target));
      return type
        ? elements.every(element => convertsTo(core, element, type))
        : target.kind === 'error';
    },
    convert(target) {
      const elementType = collectionElementOf(core, withoutNullable(target));
      if (isErroneous(target)) return errorValue(span, abandoned());
      if (!elementType) return fail(context, span, errors.notACollectionType(target), abandoned());
      const type = concreteTypeOf(context, withoutNullable(target), elementType);
      const converted = elements.map(element => convertElement(element, elementType));
      const builder =
        type.kind === 'array'
          ? undefined
          : builderOf(context, span, type, elementType, elements.length > 0);
      const collection: BoundExpression = {
        kind: 'collection',
        start,
        end,
        type,
        elementType,
        elements: converted,
        builder,
      };
      return convert(
        context,
        elements.length === 0 && builder ? builder.creation : collection,
        target,
      );
    },
    natural: () => fail(context, span, errors.collectionWithoutType(), abandoned()),
  };
}

/** An interface that can be added to gets a list. The others, and spans, get an array. */
function concreteTypeOf({ core }: Context, type: Type, elementType: Type): Type {
  if (type.kind !== 'named' || (!isInterface(type) && !isSpan(type))) return type;
  const isGrowable = type.name === 'IList' || type.name === 'ICollection';
  return isGrowable
    ? constructNamed(genericCollection(core, 'List'), [elementType])
    : arrayOf(elementType);
}

function builderOf(
  context: Context,
  span: Span,
  type: Type,
  elementType: Type,
  needsAdd: boolean,
): BoundCollection['builder'] {
  const site = { span, name: span };
  const instance = placeholder(span, type);
  const item = placeholder(span, elementType);
  const creation = createObject(context, site, type, []);
  const add =
    needsAdd && creation.kind !== 'error'
      ? callGroup(context, groupNamed(context, instance, 'Add', span), [{ value: item }], site)
      : item;
  return { creation, instance, item, add };
}
