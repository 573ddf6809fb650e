import { type Problem, unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import { fullNameOf, isValueType, typeKindOf, withoutNullable } from '../../symbols/type-facts.ts';
import { errorType, type NamedType, type Type } from '../../symbols/types.ts';
import type { InitializerExpression, ObjectCreationExpression } from '../../syntax/tree.ts';
import { type Context, fail } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { isAccessible } from '../names/accessibility.ts';
import { methodsAmong } from '../names/lookup.ts';
import { bindType } from '../names/types.ts';
import { resolveOverloads } from '../overloads/resolve.ts';
import type { BoundExpression } from '../tree.ts';
import { type CallArgument, errorValue, type Value } from '../values.ts';
import { abandonArguments, bindArguments } from './arguments.ts';
import { type CallSite, choose, type Chosen, groupNamed } from './calls.ts';
import { bindInitializer, checkRequiredMembers } from './initializers.ts';
import { pendingGroup } from './method-groups.ts';

export function bindObjectCreation(context: Context, syntax: ObjectCreationExpression): Value {
  const { start, end, initializer } = syntax;
  const type = syntax.type && bindType(context, syntax.type);
  const args = syntax.arguments ? bindArguments(context, syntax.arguments) : [];
  const site = {
    span: syntax,
    name: syntax.type ?? { start, end: start + 'new'.length },
    list: syntax.arguments,
  };
  if (type) return createObject(context, site, type, args, initializer);
  return {
    kind: 'pending',
    form: 'new',
    start,
    end,
    type: undefined,
    description: 'new()',
    fits: () => true,
    convert: target =>
      convert(
        context,
        createObject(context, site, withoutNullable(target), args, initializer),
        target,
      ),
    natural: () =>
      fail(context, syntax, errors.newWithoutType(), [
        createObject(context, site, errorType, args, initializer),
      ]),
  };
}

export function createObject(
  context: Context,
  site: CallSite,
  type: Type,
  args: readonly CallArgument[],
  braces?: InitializerExpression,
): BoundExpression {
  const { start, end } = site.span;
  const created = construct(context, site, type, args);
  const initializer = braces && bindInitializer(context, braces, type);
  if (created.kind === 'error')
    return errorValue(site.span, [created, ...(initializer?.steps ?? [])], type);
  if (created.kind !== 'objectCreation') return created;
  const setsRequired = created.method?.attributes.some(
    ({ name }) => name === 'SetsRequiredMembers',
  );
  if (type.kind === 'named' && !setsRequired)
    checkRequiredMembers(context, site.name, type, braces);
  return { ...created, start, end, initializer };
}

function construct(
  context: Context,
  site: CallSite,
  type: Type,
  args: readonly CallArgument[],
): BoundExpression {
  const { start, end } = site.span;
  const plain: BoundExpression = {
    kind: 'objectCreation',
    start,
    end,
    type,
    method: undefined,
    arguments: [],
    initializer: undefined,
  };
  const refuse = (problem: Problem): BoundExpression =>
    fail(context, site.name, problem, abandonArguments(args));
  if (type.kind === 'error') return errorValue(site.span, abandonArguments(args));
  if (type.kind === 'typeParameter')
    return args.length === 0 && (type.hasNewConstraint || type.hasStructConstraint)
      ? plain
      : refuse(errors.newOfTypeParameter(type));
  if (type.kind === 'nullable' && args.length === 1)
    return convert(context, convert(context, args[0].value, type.underlying), type);
  if (type.kind === 'tuple' && args.length === type.elements.length) {
    return {
      kind: 'tuple',
      start,
      end,
      type,
      elements: args.map(({ value }, index) => convert(context, value, type.elements[index].type)),
    };
  }
  if (type.kind !== 'named')
    return isValueType(type) && args.length === 0
      ? { kind: 'default', start, end, type }
      : refuse(errors.cannotCreate(type));
  if (type.typeKind === 'delegate')
    return args.length === 1
      ? convert(context, asCallable(context, args[0].value), type)
      : refuse(errors.delegateNeedsMethod(type));
  if (type.isStatic) return refuse(errors.newOfStatic(type));
  if (type.isAbstract) return refuse(errors.newOfAbstract(type));
  if (
    isValueType(type) &&
    args.length === 0 &&
    !methodsAmong(type.membersNamed('.ctor')).some(({ parameters }) => parameters.length === 0)
  )
    return plain;
  const chosen = chooseConstructor(context, site, type, args);
  return 'member' in chosen ? { ...plain, method: chosen.member, ...chosen.bound } : chosen;
}

/** A new delegate calls the one that it is made from, so their types need only have matching signatures. */
const asCallable = (context: Context, value: Value): Value =>
  value.kind !== 'pending' && typeKindOf(value.type) === 'delegate'
    ? pendingGroup(context, groupNamed(context, value, 'Invoke', value))
    : value;

export function chooseConstructor(
  context: Context,
  site: CallSite,
  type: NamedType,
  args: readonly CallArgument[],
): Chosen<MethodSymbol> | BoundExpression {
  const all = methodsAmong(type.membersNamed('.ctor'));
  const accessible = all.filter(method => isAccessible(context, method));
  const resolution = resolveOverloads(context.core, accessible, { arguments: args });
  if (!resolution.best) {
    const hidden = type.isLibrary
      ? undefined
      : resolveOverloads(context.core, all, { arguments: args }).best;
    if (hidden)
      return fail(context, site.name, errors.inaccessible(hidden.member), abandonArguments(args));
    const isLacking =
      type.isLibrary && context.compilation.dotNetNames?.hasMember(fullNameOf(type), '.ctor');
    if (accessible.length === 0)
      return fail(
        context,
        site.name,
        isLacking ? unsupported(`new ${type.name}`) : errors.noConstructor(type, args.length),
        abandonArguments(args),
      );
  }
  return choose(context, site, [resolution]);
}
