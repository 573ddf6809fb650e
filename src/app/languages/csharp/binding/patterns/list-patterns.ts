import { errors } from '../../diagnostics/errors.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type { ListPattern, Pattern } from '../../syntax/tree.ts';
import { type Context, report } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { bindElementAccess, lengthOf } from '../expressions/indexing.ts';
import type { BoundExpression, BoundPattern } from '../tree.ts';
import { isErroneous, literal, placeholder } from '../values.ts';
import { narrow } from './narrowing.ts';
import { declareVariable } from './simple-patterns.ts';

export function bindListPattern(
  context: Context,
  syntax: ListPattern,
  inputType: Type,
  bindElement: (pattern: Pattern, type: Type) => BoundPattern,
): BoundPattern {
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
    return [{ value, pattern: bindElement(pattern, value.type) }];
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
