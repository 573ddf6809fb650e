import { errors } from '../../diagnostics/errors.ts';
import { classChain } from '../../symbols/inheritance.ts';
import { isValueType } from '../../symbols/type-facts.ts';
import type { NamedType, Type } from '../../symbols/types.ts';
import type {
  AssignmentExpression,
  Expression,
  Identifier,
  InitializerExpression,
  WithExpression,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, report } from '../context.ts';
import { isSubtype } from '../conversions/standard.ts';
import { lookupMembers } from '../names/lookup.ts';
import { unknownMember } from '../names/unknown.ts';
import { asReadable, bindTyped, bindValue, withOwnType } from '../operands.ts';
import type { BoundExpression, BoundInitializer } from '../tree.ts';
import { errorValue, isErroneous, placeholder, type Value } from '../values.ts';
import { assignment } from './assignments.ts';
import { abandonArguments, bindArguments } from './arguments.ts';
import { callGroup, groupNamed } from './calls.ts';
import { bindElementAccess } from './indexing.ts';
import { bindInstanceMember } from './members.ts';
import { asWritable, objectsUnderConstruction } from './variables.ts';

export function bindInitializer(
  context: Context,
  syntax: InitializerExpression,
  type: Type,
): BoundInitializer {
  const instance = placeholder(syntax, type);
  objectsUnderConstruction.add(instance);
  return { instance, steps: bindSteps(context, syntax, instance) };
}

const setsMember = (element: Expression): element is AssignmentExpression =>
  element.kind === 'assignment' &&
  !element.operator &&
  (element.target.kind === 'name' || element.target.kind === 'indexInitializer');

export const namesSetBy = (syntax: InitializerExpression | undefined): Identifier[] =>
  (syntax?.elements ?? []).flatMap(element =>
    setsMember(element) && element.target.kind === 'name' ? [element.target.name] : [],
  );

function bindSteps(
  context: Context,
  syntax: InitializerExpression,
  instance: BoundExpression,
): BoundExpression[] {
  if (!syntax.elements.some(setsMember)) return bindAdditions(context, syntax, instance);
  const seen = new Set<string>();
  for (const name of namesSetBy(syntax)) {
    if (seen.has(name.text)) report(context, name, errors.repeatedInitializer(name.text));
    seen.add(name.text);
  }
  return syntax.elements.flatMap(element => {
    if (!setsMember(element)) return [fail(context, element, errors.mixedInitializer())];
    const target = bindMemberToSet(context, element.target, instance);
    if (element.value.kind === 'initializer')
      return bindSteps(context, element.value, withOwnType(context, asReadable(context, target)));
    return [
      assignment(context, element, asWritable(context, target), bindValue(context, element.value)),
    ];
  });
}

function bindMemberToSet(context: Context, syntax: Expression, instance: BoundExpression): Value {
  if (syntax.kind === 'indexInitializer')
    return bindElementAccess(
      context,
      syntax,
      instance,
      bindArguments(context, syntax.arguments),
      syntax.arguments,
    );
  if (syntax.kind !== 'name') return errorValue(syntax);
  const { type } = instance;
  const member = lookupMembers(context, type, syntax.name.text).members.at(0);
  if (member?.isStatic) return fail(context, syntax, errors.staticInInitializer(member));
  if (type.kind === 'named' && !member)
    return fail(context, syntax, unknownMember(context, type, syntax.name.text, 'static'));
  return bindInstanceMember(context, syntax, instance, syntax.name);
}

function bindAdditions(
  context: Context,
  syntax: InitializerExpression,
  instance: BoundExpression,
): BoundExpression[] {
  const { core } = context;
  const isCollection = isSubtype(core, instance.type, core.type('System.Collections.IEnumerable'));
  if (!isCollection && syntax.elements.length > 0 && !isErroneous(instance.type))
    report(context, syntax, errors.notACollection(instance.type));
  return syntax.elements.map(element => {
    const args = (element.kind === 'initializer' ? element.elements : [element]).map(value => ({
      value: bindValue(context, value),
    }));
    if (!isCollection) return errorValue(element, abandonArguments(args));
    return callGroup(context, groupNamed(context, instance, 'Add', element), args, {
      span: element,
      name: element,
    });
  });
}

export function checkRequiredMembers(
  context: Context,
  span: Span,
  type: NamedType,
  initializer: InitializerExpression | undefined,
): void {
  if (type.isLibrary) return;
  const names = namesSetBy(initializer).map(({ text }) => text);
  const missing = classChain(type)
    .flatMap(level => (level.isLibrary ? [] : level.members()))
    .find(member => 'isRequired' in member && member.isRequired && !names.includes(member.name));
  if (missing) report(context, span, errors.requiredMember(missing));
}

export function bindWith(context: Context, syntax: WithExpression): BoundExpression {
  const operand = bindTyped(context, syntax.operand);
  const { type } = operand;
  const canBeCopied =
    (type.kind === 'named' && type.isRecord) || type.kind === 'anonymous' || isValueType(type);
  if (!canBeCopied)
    return isErroneous(type)
      ? errorValue(syntax, [operand])
      : fail(context, operand, errors.withOnClass(type), [operand]);
  return {
    kind: 'with',
    start: syntax.start,
    end: syntax.end,
    type,
    operand,
    initializer: bindInitializer(context, syntax.initializer, type),
  };
}
