import { errors } from '../../diagnostics/errors.ts';
import type { ParameterSymbol } from '../../symbols/members.ts';
import { isLibraryType } from '../../symbols/type-facts.ts';
import type { NamedType } from '../../symbols/types.ts';
import type { Expression, InvocationExpression, NameExpression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, recordName, report } from '../context.ts';
import { readLocal } from '../locals.ts';
import {
  lookupMembers,
  lookupName,
  lookupNestedType,
  lookupType,
  methodsAmong,
  type NameLookup,
} from '../names/lookup.ts';
import { bindInNamespace, bindType, completeLookup } from '../names/types.ts';
import { unknownSimpleName } from '../names/unknown.ts';
import { abandon } from '../operands.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, literal, type Meaning, type MethodGroup } from '../values.ts';
import { checkCapture, instanceFor } from './instance.ts';
import { meaningOf, memberValue } from './members.ts';
import { pendingGroup } from './method-groups.ts';
import { rangeVariableReads } from './variables.ts';

/** `nextName` is the name after the dot that follows, if one does. */
export function bindName(
  context: Context,
  syntax: NameExpression,
  isInvoked = false,
  nextName?: string,
): Meaning {
  const { start, end, name } = syntax;
  if (name.text === '') return errorValue(syntax);
  if (syntax.isGlobal)
    return meaningOf(syntax, bindInNamespace(context, context.compilation.globalNamespace, syntax));
  const { property } = context;
  if (name.text === 'field' && property?.syntax?.usesField && end - start === name.text.length) {
    const receiver = property.isStatic
      ? undefined
      : instanceFor(context, name, property, context.containingType);
    return { kind: 'backingField', start, end, type: property.type, receiver, property };
  }

  const arity = syntax.typeArguments?.length ?? 0;
  const found = lookupName(context, name.text, arity, isInvoked);
  if (!found) return fail(context, name, unknownSimpleName(context, name, arity, 'value'));
  if (isHiddenDataSet(context, found))
    return fail(context, name, errors.topLevelNameInType(name.text));
  const meant =
    (nextName !== undefined && typeNamedAlike(context, found, name.text, nextName)) || found;
  const group = (methods: MethodGroup['methods'], owner?: NamedType): Meaning => {
    const typeArguments = syntax.typeArguments?.map(argument => bindType(context, argument));
    return pendingGroup(context, {
      start,
      end,
      name,
      typeArguments,
      methods,
      owner,
      receiver: undefined,
      receiverType: undefined,
      access: 'either',
    });
  };
  switch (meant.kind) {
    case 'local':
      return meant.entry.kind === 'method'
        ? group([meant.entry])
        : readEntry(context, syntax, meant);
    case 'primaryParameter':
      recordName(context, name, meant.parameter);
      if (context.instance === 'nameof') return readParameter(syntax, meant.parameter);
      if (context.instance !== 'available' || meant.owner !== context.containingType)
        return fail(context, name, errors.primaryParameterOutOfReach(name.text));
      context.compilation.capturedParameters.add(meant.parameter);
      return readParameter(syntax, meant.parameter);
    case 'members': {
      const [member] = meant.members;
      if (member.kind === 'method') return group(methodsAmong(meant.members), meant.owner);
      recordName(context, name, member);
      const receiver = member.isStatic
        ? undefined
        : instanceFor(context, name, member, meant.owner);
      return receiver?.kind === 'error' && context.instance !== 'nameof'
        ? receiver
        : memberValue(context, syntax, member, receiver);
    }
    default:
      return meaningOf(syntax, completeLookup(context, meant, syntax));
  }
}

/** The user's own `products` wins over the bundled one, even where it is out of reach. */
function isHiddenDataSet({ compilation }: Context, found: NameLookup): boolean {
  const member = found.kind === 'members' ? found.members[0] : undefined;
  return (
    member !== undefined &&
    compilation.topLevelScope?.entries.has(member.name) === true &&
    isLibraryType(member.containingType, 'LinqLab.Data')
  );
}

/** In `Color.Red`, with a property `Color` of the type `Color`, the member decides which is meant. */
function typeNamedAlike(
  context: Context,
  found: NameLookup,
  name: string,
  nextName: string,
): NameLookup | undefined {
  const symbol =
    found.kind === 'members'
      ? found.members[0]
      : found.kind === 'local'
        ? found.entry
        : found.kind === 'primaryParameter'
          ? found.parameter
          : undefined;
  if (!symbol || !('type' in symbol) || symbol.type.kind !== 'named' || symbol.type.name !== name)
    return undefined;
  const asType = lookupType(context, name, 0);
  if (asType?.kind !== 'type' || asType.type !== symbol.type) return undefined;
  const { members } = lookupMembers(context, symbol.type, nextName);
  if (members.length === 0) return lookupNestedType(symbol.type, nextName, undefined) && asType;
  const hasNoInstance = found.kind === 'members' && context.instance !== 'available';
  return (
    hasNoInstance
      ? members.some(member => member.isStatic)
      : members.every(member => member.isStatic)
  )
    ? asType
    : undefined;
}

export const readParameter = (
  { start, end }: Span,
  parameter: ParameterSymbol,
): BoundExpression => ({
  kind: 'parameter',
  start,
  end,
  type: parameter.type,
  parameter,
});

function readEntry(
  context: Context,
  { name }: NameExpression,
  { entry, scope }: NameLookup & { kind: 'local' },
): BoundExpression {
  if (entry.kind === 'range') {
    recordName(context, name, entry.symbol);
    const read = entry.read(name);
    rangeVariableReads.add(read);
    return read;
  }
  if (entry.kind !== 'local' && entry.kind !== 'parameter')
    return fail(context, name, errors.useBeforeDeclaration(name.text));
  recordName(context, name, entry);
  const isCaptured = scope.function !== context.function && context.instance !== 'nameof';
  if (isCaptured && !(entry.kind === 'local' && entry.localKind === 'const'))
    checkCapture(context, name, name.text, scope.function);
  if (entry.kind === 'local')
    return entry.localKind === 'const' && entry.constant === undefined
      ? errorValue(name)
      : readLocal(name, entry);
  if (isCaptured && entry.refKind) report(context, name, errors.capturedByReference(name.text));
  return readParameter(name, entry);
}

export const isNameOf = (
  context: Context,
  { target, arguments: list }: InvocationExpression,
): boolean =>
  target.kind === 'name' &&
  target.name.text === 'nameof' &&
  list.items.length === 1 &&
  !lookupName(context, 'nameof', 0, true);

export function bindNameOf(context: Context, syntax: InvocationExpression): BoundExpression {
  const operand: Expression = syntax.arguments.items[0].value;
  if (operand.kind !== 'name' && operand.kind !== 'memberAccess')
    return fail(context, operand, errors.nameofWithoutName());
  const meaning = context.compilation.rules.meaning({ ...context, instance: 'nameof' }, operand);
  if (meaning.kind === 'pending') abandon(meaning);
  return literal(syntax, context.core.string, operand.name.text);
}
