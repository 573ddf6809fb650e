import { errors } from '../../diagnostics/errors.ts';
import type { MemberSymbol } from '../../symbols/members.ts';
import type { NamedType } from '../../symbols/types.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, type FunctionState, report } from '../context.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue } from '../values.ts';

/** Reports a `static` lambda or local function between a use and the function that owns the variable. */
export function checkCapture(
  context: Context,
  span: Span,
  name: string,
  owner: FunctionState | undefined,
): void {
  for (let inner = context.function; inner && inner !== owner; inner = inner.parent) {
    if (inner.isStatic)
      return report(
        context,
        span,
        errors.captureInStatic(name, inner.symbol.methodKind === 'lambda'),
      );
  }
}

export function bindThis(context: Context, span: Span, kind: 'this' | 'base'): BoundExpression {
  const { containingType, instance } = context;
  if (!containingType || (instance !== 'available' && instance !== 'nameof'))
    return fail(context, span, errors.noInstance(kind, instance === 'static'));
  checkCapture(context, span, 'this', undefined);
  if (containingType.typeKind === 'struct' && context.function?.parent)
    report(context, span, errors.structThisInLambda());
  const type = kind === 'this' ? containingType : (containingType.baseType ?? context.core.object);
  return { kind, start: span.start, end: span.end, type };
}

/** The `this` that a simple name implies. `owner` is the enclosing type in which it was found. */
export function instanceFor(
  context: Context,
  name: Span,
  member: MemberSymbol,
  owner: NamedType | undefined,
): BoundExpression {
  if (context.instance === 'nameof') return errorValue(name);
  if (context.instance === 'fieldInitializer')
    return fail(context, name, errors.instanceInInitializer(member));
  if (context.instance !== 'available' || owner !== context.containingType)
    return fail(context, name, errors.needsInstance(member));
  return bindThis(context, name, 'this');
}
