import { errors } from '../../diagnostics/errors.ts';
import type { ArrayType } from '../../symbols/types.ts';
import type { RangeExpression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail } from '../context.ts';
import { convert, convertsTo } from '../conversions/convert.ts';
import { lookupMembers } from '../names/lookup.ts';
import { bindAs } from '../operands.ts';
import { resolveOverloads } from '../overloads/resolve.ts';
import type { BoundExpression } from '../tree.ts';
import { type CallArgument, errorValue, isErroneous, placeholder, type Value } from '../values.ts';
import { abandonArguments } from './arguments.ts';
import { choose, tryCall } from './calls.ts';
import { tryProperty } from './members.ts';

export function bindRange(
  context: Context,
  { start, end, from, to }: RangeExpression,
): BoundExpression {
  const index = context.core.type('System.Index');
  return {
    kind: 'range',
    start,
    end,
    type: context.core.type('System.Range'),
    from: from && bindAs(context, from, index),
    to: to && bindAs(context, to, index),
  };
}

export function bindElementAccess(
  context: Context,
  span: Span,
  receiver: BoundExpression,
  args: readonly CallArgument[],
  list?: Span,
): BoundExpression {
  const { start, end } = span;
  const { type } = receiver;
  const indexers = lookupMembers(context, type, 'this[]').members.filter(
    member => member.kind === 'property',
  );
  const resolution = resolveOverloads(context.core, indexers, { arguments: args });
  const implicit =
    !resolution.best &&
    args.length === 1 &&
    accessByIndexOrRange(context, span, receiver, args[0].value);
  if (implicit) return implicit;
  if (type.kind === 'array') return bindArrayElement(context, span, receiver, type, args);
  if (indexers.length === 0) {
    const children = [receiver, ...abandonArguments(args)];
    return isErroneous(type)
      ? errorValue(span, children)
      : fail(context, span, errors.noIndexer(type), children);
  }
  const chosen = choose(context, { span, name: span, list }, [resolution]);
  if (!('member' in chosen)) return errorValue(span, [receiver, chosen]);
  return {
    kind: 'property',
    start,
    end,
    type: chosen.member.type,
    receiver,
    property: chosen.member,
    ...chosen.bound,
  };
}

/** An array's index or size may be of any of the four wide integer types. */
export function asArrayIndex(context: Context, value: Value): BoundExpression {
  const { core } = context;
  return convert(
    context,
    value,
    [core.int, core.uint, core.long, core.ulong].find(type => convertsTo(core, value, type)) ??
      core.int,
  );
}

function bindArrayElement(
  context: Context,
  span: Span,
  array: BoundExpression,
  type: ArrayType,
  args: readonly CallArgument[],
): BoundExpression {
  if (args.length !== type.rank)
    return fail(context, span, errors.wrongIndexCount(type.rank), [
      array,
      ...abandonArguments(args),
    ]);
  const indexes = args.map(({ value }) => asArrayIndex(context, value));
  return {
    kind: 'arrayElement',
    start: span.start,
    end: span.end,
    type: type.element,
    array,
    indexes,
  };
}

export function lengthOf(context: Context, receiver: BoundExpression): BoundExpression | undefined {
  if (receiver.type.kind === 'array' && receiver.type.rank > 1) return undefined;
  const length =
    tryProperty(context, receiver, 'Length') ?? tryProperty(context, receiver, 'Count');
  return length?.type === context.core.int ? length : undefined;
}

/** Anything that has a length takes `^1` through its `int` indexer, and `1..2` through `Slice`. */
function accessByIndexOrRange(
  context: Context,
  span: Span,
  receiver: BoundExpression,
  argument: Value,
): BoundExpression | undefined {
  const { core } = context;
  const { start, end } = span;
  const isIndex = argument.type === core.type('System.Index');
  if (!isIndex && argument.type !== core.type('System.Range')) return undefined;
  const instance = placeholder(receiver, receiver.type);
  const length = lengthOf(context, instance);
  if (!length) return undefined;
  const offset = placeholder(argument, core.int);
  const position = convert(context, argument, argument.type);
  if (isIndex) {
    const access = bindElementAccess(context, span, instance, [{ value: offset }]);
    if (access.kind === 'error') return errorValue(span, [receiver, position]);
    return {
      kind: 'indexAccess',
      start,
      end,
      type: access.type,
      receiver,
      index: position,
      instance,
      length,
      offset,
      access,
    };
  }
  const count = placeholder(argument, core.int);
  const isArray = receiver.type.kind === 'array';
  const slice = isArray
    ? undefined
    : tryCall(context, instance, receiver.type === core.string ? 'Substring' : 'Slice', [
        { value: offset },
        { value: count },
      ]);
  if (!isArray && !slice)
    return fail(context, argument, errors.noSlice(receiver.type), [receiver, position]);
  return {
    kind: 'rangeAccess',
    start,
    end,
    type: slice?.type ?? receiver.type,
    receiver,
    range: position,
    instance,
    length,
    offset,
    count,
    slice,
  };
}
