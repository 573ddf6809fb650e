import { errors } from '../../diagnostics/errors.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import { invokeMethodOf } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type { ArgumentList } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, recordName, report } from '../context.ts';
import { lookupExtensions } from '../names/extensions.ts';
import { lookupMembers, methodsAmong } from '../names/lookup.ts';
import { unknownMember } from '../names/unknown.ts';
import { withOwnType } from '../operands.ts';
import { completeArguments } from '../overloads/arguments.ts';
import { type Candidate, extendsType, type Overload } from '../overloads/candidates.ts';
import { nearestAttempt, reportFailure } from '../overloads/failures.ts';
import { type Resolution, resolveOverloads } from '../overloads/resolve.ts';
import type { BoundArguments, BoundCall, BoundExpression } from '../tree.ts';
import {
  type CallArgument,
  errorValue,
  isErroneous,
  type MethodGroup,
  type Value,
} from '../values.ts';
import { constraintOf, receiverFor, resolveGroup } from './method-groups.ts';
import { abandonArguments, bindArguments } from './arguments.ts';

/** Where a call is. `list` is its argument list, if the user wrote one. */
export interface CallSite {
  readonly span: Span;
  readonly name: Span;
  readonly list?: Span;
}

export interface Chosen<Member extends Overload> {
  readonly member: Member;
  readonly isExtensionForm: boolean;
  readonly bound: BoundArguments;
}

/** Takes the best overload and converts its arguments, or reports why there is none. */
export function choose<Member extends Overload>(
  context: Context,
  site: CallSite,
  resolutions: readonly Resolution<Member>[],
): Chosen<Member> | BoundExpression {
  const { best, call } = resolutions[resolutions.length - 1];
  const shown = best ? { call, candidate: best } : nearestAttempt(resolutions);
  if (site.list)
    recordCall(
      context,
      site.list,
      resolutions,
      shown.candidate,
      shown.call.isExtensionForm ?? false,
    );
  if (
    site.list &&
    shown.candidate.member.kind === 'method' &&
    ['ordinary', 'localFunction'].includes(shown.candidate.member.methodKind)
  ) {
    recordName(context, site.name, shown.candidate.member);
  }
  if (!best) return errorValue(site.span, reportFailure(context, site.name, resolutions));
  for (const [index, { name }] of call.arguments.entries()) {
    if (name) recordName(context, name, best.member.definition.parameters[best.positions[index]]);
  }
  return {
    member: best.member,
    isExtensionForm: call.isExtensionForm ?? false,
    bound: completeArguments(context, site.span, best, call.arguments),
  };
}

function recordCall(
  context: Context,
  { start, end }: Span,
  resolutions: readonly Resolution[],
  shown: Candidate,
  isExtensionForm: boolean,
): void {
  const chosen = shown.mismatch?.kind === 'inference' ? shown.member.definition : shown.member;
  const candidates = resolutions.flatMap(({ members }) =>
    members.map(member => (member.definition === chosen.definition ? chosen : member)),
  );
  context.findings.calls.push({ start, end, candidates, chosen, isExtensionForm });
}

export function callOf(
  { start, end }: Span,
  receiver: BoundExpression | undefined,
  method: MethodSymbol,
  args: readonly BoundExpression[],
): BoundCall {
  return {
    kind: 'call',
    start,
    end,
    type: method.returnType,
    method,
    receiver,
    arguments: args,
    isExtensionForm: false,
  };
}

export function callGroup(
  context: Context,
  group: MethodGroup,
  args: readonly CallArgument[],
  site: CallSite,
): BoundExpression {
  const resolutions = resolveGroup(context, group, { arguments: args });
  const { receiver, receiverType, name } = group;
  const isOffered = (): boolean =>
    group.methods.length > 0 ||
    resolutions.some(({ candidates }) =>
      candidates.some(
        ({ member }) => !receiver || extendsType(context.core, member.definition, receiver.type),
      ),
    );
  if (!resolutions.at(-1)?.best && !isOffered()) {
    if (receiverType && !isErroneous(receiverType))
      report(
        context,
        name,
        unknownMember(context, receiverType, name.text, receiver ? 'instance' : 'static'),
      );
    return errorValue(site.span, [...(receiver ? [receiver] : []), ...abandonArguments(args)]);
  }
  const chosen = choose(context, site, resolutions);
  if (!('member' in chosen)) return receiver ? errorValue(site.span, [receiver, chosen]) : chosen;
  const { member: method, isExtensionForm, bound } = chosen;
  return {
    kind: 'call',
    start: site.span.start,
    end: site.span.end,
    type: method.returnType,
    method,
    isExtensionForm,
    receiver: isExtensionForm ? undefined : receiverFor(context, group, method),
    constrainedTo: constraintOf(group),
    ...bound,
  };
}

export function bindInvocation(
  context: Context,
  span: Span,
  target: Value,
  list: ArgumentList,
): BoundExpression {
  const args = bindArguments(context, list);
  if (target.kind === 'pending' && target.form === 'methodGroup')
    return callGroup(context, target.group, args, { span, name: target.group.name, list });
  const receiver = withOwnType(context, target);
  const invoke = invokeMethodOf(receiver.type);
  if (!invoke) {
    if (!isErroneous(receiver.type)) report(context, receiver, errors.notAMethod(receiver.type));
    return errorValue(span, [receiver, ...abandonArguments(args)]);
  }
  const chosen = choose(context, { span, name: receiver, list }, [
    resolveOverloads(context.core, [invoke], { arguments: args }),
  ]);
  return 'member' in chosen
    ? { ...callOf(span, receiver, invoke, []), ...chosen.bound }
    : errorValue(span, [receiver, chosen]);
}

/** The methods that the language calls by name, such as `Add`, `Where` and `GetEnumerator`. */
export function groupNamed(
  context: Context,
  receiver: BoundExpression,
  text: string,
  span: Span,
  typeArguments?: readonly Type[],
): MethodGroup {
  const { start, end } = span;
  const methods = methodsAmong(lookupMembers(context, receiver.type, text, true).members);
  return {
    start,
    end,
    name: { text, start, end },
    typeArguments,
    methods,
    receiver,
    receiverType: receiver.type,
    access: 'instance',
  };
}

export const isAvailable = (
  context: Context,
  { methods, name, receiverType }: MethodGroup,
): boolean =>
  methods.length > 0 ||
  lookupExtensions(context, name.text, 'method').some(extensions =>
    extensions.some(method => extendsType(context.core, method, receiverType ?? errorType)),
  );

/** Calls a method by name if one applies, and reports nothing if none does. */
export function tryCall(
  context: Context,
  receiver: BoundExpression,
  name: string,
  args: readonly CallArgument[] = [],
): BoundExpression | undefined {
  const group = groupNamed(context, receiver, name, receiver);
  return (
    resolveGroup(context, group, { arguments: args }).at(-1)?.best &&
    callGroup(context, group, args, { span: receiver, name: receiver })
  );
}
