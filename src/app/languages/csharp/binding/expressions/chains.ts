import { errors } from '../../diagnostics/errors.ts';
import { nullableOf } from '../../symbols/construction.ts';
import { isValueType, isVoid, withoutNullable } from '../../symbols/type-facts.ts';
import { errorType } from '../../symbols/types.ts';
import type { ConditionalAccessExpression, Expression } from '../../syntax/tree.ts';
import { type Context, fail, recordValue, report } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { asReadable, asValue, bindTyped, withOwnType } from '../operands.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, type Meaning, placeholder } from '../values.ts';
import { bindArguments } from './arguments.ts';
import { bindInvocation } from './calls.ts';
import { bindElementAccess } from './indexing.ts';
import { bindMemberAccess } from './members.ts';
import { bindName, bindNameOf, isNameOf } from './names.ts';

type Link = Extract<
  Expression,
  { kind: 'memberAccess' | 'invocation' | 'elementAccess' | 'nullForgiving' }
>;

const isLink = (syntax: Expression): syntax is Link =>
  syntax.kind === 'memberAccess' ||
  syntax.kind === 'invocation' ||
  syntax.kind === 'elementAccess' ||
  syntax.kind === 'nullForgiving';

/** Binds `a.b(c)[d]` from the left with a loop, so that no chain is too long for the stack. */
export function bindChain(context: Context, last: Link): Meaning {
  const links: Link[] = [];
  let first: Expression = last;
  while (isLink(first) && !(first.kind === 'invocation' && isNameOf(context, first))) {
    links.push(first);
    first =
      first.kind === 'invocation'
        ? first.target
        : first.kind === 'nullForgiving'
          ? first.operand
          : first.receiver;
  }
  let meaning = bindFirst(context, first, links.at(-1));
  for (let link = links.pop(); link; link = links.pop()) {
    meaning = bindLink(context, link, meaning, links.at(-1)?.kind === 'invocation');
    if (links.length > 0) recordValue(context, meaning);
  }
  return meaning;
}

function bindFirst(context: Context, first: Expression, next: Link | undefined): Meaning {
  if (first.kind === 'invocation') return bindNameOf(context, first);
  if (first.kind !== 'name') return context.compilation.rules.meaning(context, first);
  return recordValue(
    context,
    bindName(
      context,
      first,
      next?.kind === 'invocation',
      next?.kind === 'memberAccess' ? next.name.text : undefined,
    ),
  );
}

function bindLink(context: Context, link: Link, left: Meaning, isInvoked: boolean): Meaning {
  if (link.kind === 'memberAccess') return bindMemberAccess(context, link, left, isInvoked);
  if (link.kind === 'nullForgiving') return asValue(context, left);
  const isMissingNew =
    link.kind === 'invocation' && left.kind === 'typeName' && left.type.kind !== 'error';
  const value = isMissingNew
    ? fail(context, left, errors.typeAsMethod(left.type))
    : asReadable(context, asValue(context, left));
  if (link.kind === 'invocation') return bindInvocation(context, link, value, link.arguments);
  const isMethod = value.kind === 'pending' && value.form === 'methodGroup';
  const receiver = isMethod
    ? fail(context, value, errors.indexOnMethod(value.group.name.text))
    : withOwnType(context, value);
  return bindElementAccess(
    context,
    link,
    receiver,
    bindArguments(context, link.arguments),
    link.arguments,
  );
}

export function bindConditionalAccess(
  context: Context,
  syntax: ConditionalAccessExpression,
): BoundExpression {
  const { start, end } = syntax;
  const receiver = bindTyped(context, syntax.receiver);
  const isNeverNull = isValueType(receiver.type) && receiver.type.kind !== 'nullable';
  if (isNeverNull) report(context, receiver, errors.conditionalAccessOnValue(receiver.type));
  const instance = placeholder(receiver, isNeverNull ? errorType : withoutNullable(receiver.type));
  const value = bindTyped({ ...context, conditionalReceiver: instance }, syntax.access);
  if (value.type.kind === 'error') return errorValue(syntax, [receiver, value]);
  const type =
    isValueType(value.type) && !isVoid(value.type)
      ? nullableOf(withoutNullable(value.type))
      : value.type;
  return {
    kind: 'conditionalAccess',
    start,
    end,
    type,
    receiver,
    placeholder: instance,
    access: convert(context, value, type),
  };
}
