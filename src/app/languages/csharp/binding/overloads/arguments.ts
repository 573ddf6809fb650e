import type { ParameterSymbol } from '../../symbols/members.ts';
import type { Span } from '../../text/span.ts';
import type { Context } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import type { BoundArguments, BoundExpression } from '../tree.ts';
import { type CallArgument, literal } from '../values.ts';
import type { Candidate } from './candidates.ts';

/** Converts the arguments of the chosen overload, and puts them in the order of its parameters. */
export function completeArguments(
  context: Context,
  span: Span,
  candidate: Candidate,
  args: readonly CallArgument[],
): BoundArguments {
  const { member, positions, isExpanded } = candidate;
  const bound = member.parameters.map((parameter, position): BoundExpression => {
    if (isExpanded && parameter.isParams) {
      const elements = args
        .filter((_, index) => positions[index] === position)
        .map(({ value }) => value);
      const { start, end } =
        elements.length > 0
          ? { start: elements[0].start, end: elements[elements.length - 1].end }
          : span;
      const { type } = parameter;
      if (type.kind !== 'array')
        return convert(
          context,
          context.compilation.rules.collection(context, { start, end }, elements),
          type,
        );
      const sizes = [literal(span, context.core.int, elements.length)];
      return {
        kind: 'arrayCreation',
        start,
        end,
        type,
        sizes,
        elements: elements.map(element => convert(context, element, type.element)),
      };
    }
    const argument = args[positions.indexOf(position)] as CallArgument | undefined;
    if (!argument)
      return (
        callerInformation(context, span, parameter, candidate, args) ??
        defaultArgument(span, parameter)
      );
    const { type, refKind } = parameter;
    if (refKind !== 'ref' && refKind !== 'out') return convert(context, argument.value, type);
    const operand =
      argument.value.kind === 'pending' ? convert(context, argument.value, type) : argument.value;
    return { kind: 'reference', start: operand.start, end: operand.end, type, refKind, operand };
  });
  if (positions.every((position, index) => index === 0 || positions[index - 1] <= position))
    return { arguments: bound };
  return { arguments: bound, evaluationOrder: [...new Set([...positions, ...bound.keys()])] };
}

function defaultArgument(
  { start, end }: Span,
  { type, defaultValue }: ParameterSymbol,
): BoundExpression {
  const value = defaultValue?.();
  // A default that was declared with a type parameter can only be `default` or null.
  if (value?.type !== type) return { kind: 'default', start, end, type };
  if (value.kind !== 'conversion') return { ...value, start, end };
  return { ...value, start, end, operand: { ...value.operand, start, end } };
}

/** What `[CallerMemberName]` and its kin ask for. */
function callerInformation(
  context: Context,
  span: Span,
  parameter: ParameterSymbol,
  { member, positions }: Candidate,
  args: readonly CallArgument[],
): BoundExpression | undefined {
  const { core, text } = context;
  const give = (value: string | number): BoundExpression =>
    convert(
      context,
      literal(span, typeof value === 'string' ? core.string : core.int, value),
      parameter.type,
    );
  for (const attribute of parameter.attributes) {
    if (attribute.name === 'CallerLineNumber')
      return give(text.slice(0, span.start).split('\n').length);
    if (attribute.name === 'CallerMemberName') {
      let caller = context.function;
      while (caller?.parent) caller = caller.parent;
      return give(context.property?.name ?? caller?.symbol.name ?? '');
    }
    if (attribute.name === 'CallerArgumentExpression') {
      const index = positions.indexOf(
        member.parameters.findIndex(({ name }) => name === attribute.arguments[0]),
      );
      if (index >= 0) return give(text.slice(args[index].value.start, args[index].value.end));
    }
  }
  return undefined;
}
