import { errors } from '../../diagnostics/errors.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  Argument,
  ArgumentList,
  DeclarationExpression,
  Expression,
  Identifier,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, recordName } from '../context.ts';
import { declareLocal, readLocal } from '../locals.ts';
import { lookupName } from '../names/lookup.ts';
import { bindType, isVar } from '../names/types.ts';
import { abandon, bindTarget, bindValue } from '../operands.ts';
import type { BoundExpression } from '../tree.ts';
import type { CallArgument, Value } from '../values.ts';
import { asWritable } from './variables.ts';

export const bindArguments = (context: Context, { items }: ArgumentList): CallArgument[] =>
  items.map(item => bindArgument(context, item));

function bindArgument(context: Context, { name, refKind, value }: Argument): CallArgument {
  if (refKind === 'out' && isDiscard(context, value))
    return { name, refKind, value: pendingVariable(context, value, undefined) };
  if (value.kind === 'declaration')
    return { name, refKind, value: bindVariableDeclaration(context, value) };
  if (!refKind || refKind === 'in') return { name, refKind, value: bindValue(context, value) };
  return { name, refKind, value: asWritable(context, bindTarget(context, value), 'reference') };
}

export const isDiscard = (context: Context, syntax: Expression): boolean =>
  syntax.kind === 'name' && syntax.name.text === '_' && !lookupName(context, '_', 0, false);

/** The `var x` or `int x` of an `out` argument or of a deconstruction. */
export function bindVariableDeclaration(
  context: Context,
  syntax: DeclarationExpression,
  localKind?: 'foreach',
): Value {
  const { designation } = syntax;
  const variable = pendingVariable(
    context,
    syntax,
    designation.kind === 'variableDesignation' ? designation.name : undefined,
    localKind,
  );
  if (!isVar(context, syntax.type)) return variable.convert(bindType(context, syntax.type));
  return {
    ...variable,
    convert(type) {
      recordName(context, syntax.type, type);
      return variable.convert(type);
    },
  };
}

/** A variable, or with no name a discard, that takes whatever type is given to it. */
export function pendingVariable(
  context: Context,
  span: Span,
  name: Identifier | undefined,
  localKind?: 'foreach',
): Value & { kind: 'pending' } {
  const { start, end } = span;
  const convert = (type: Type): BoundExpression =>
    name
      ? readLocal(span, declareLocal(context, name, type, localKind))
      : { kind: 'discard', start, end, type };
  return {
    kind: 'pending',
    form: 'variable',
    start,
    end,
    type: undefined,
    description: 'var',
    fits: () => true,
    convert,
    natural: () => fail(context, span, errors.variableWithoutType(), [convert(errorType)]),
  };
}

export const abandonArguments = (args: readonly CallArgument[]): BoundExpression[] =>
  args.map(({ value }) => abandon(value));
