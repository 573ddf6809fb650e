import { errors } from '../../diagnostics/errors.ts';
import { isReferenceType, sameType, withoutNullable } from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';
import type { Span } from '../../text/span.ts';
import { type Context, report } from '../context.ts';
import { identity, standardExplicit, standardImplicit } from '../conversions/standard.ts';
import { isOpen } from '../expressions/type-operators.ts';
import type { Conversion } from '../tree.ts';
import { isErroneous } from '../values.ts';

export interface Narrowing {
  readonly inputType: Type;
  readonly narrowedType: Type;
  readonly needsTypeTest: boolean;
  readonly conversion: Conversion;
}

/** How a pattern takes its input to a type, or undefined if the input can never be of that type. */
export function narrowing(
  core: CoreTypes,
  inputType: Type,
  narrowedType: Type,
): Narrowing | undefined {
  const narrows = (needsTypeTest: boolean, conversion: Conversion): Narrowing => ({
    inputType,
    narrowedType,
    needsTypeTest,
    conversion,
  });
  const isOfObjects = (conversion: Conversion | undefined): conversion is Conversion =>
    conversion?.kind === 'reference' ||
    conversion?.kind === 'boxing' ||
    conversion?.kind === 'unboxing';
  if (sameType(inputType, narrowedType) || isErroneous(inputType) || isErroneous(narrowedType))
    return narrows(false, identity(inputType, narrowedType));
  if (inputType.kind === 'nullable' && sameType(inputType.underlying, narrowedType)) {
    return narrows(false, {
      kind: 'nullable',
      from: inputType,
      to: narrowedType,
      underlying: identity(inputType.underlying, narrowedType),
    });
  }
  const implicit = standardImplicit(core, inputType, narrowedType);
  if (isOfObjects(implicit)) return narrows(false, implicit);
  const explicit = standardExplicit(core, inputType, narrowedType, false);
  if (isOfObjects(explicit)) return narrows(true, explicit);
  if (!isOpen(inputType) && !isOpen(narrowedType)) return undefined;
  const ends = { from: inputType, to: narrowedType };
  return narrows(
    true,
    isReferenceType(narrowedType)
      ? { kind: 'reference', ...ends, isExplicit: true }
      : { kind: 'unboxing', ...ends },
  );
}

export function narrow(
  context: Context,
  span: Span,
  inputType: Type,
  type = withoutNullable(inputType),
): Narrowing {
  const found = narrowing(context.core, inputType, type);
  if (!found) report(context, span, errors.impossiblePattern(inputType, type));
  return (
    found ?? {
      inputType,
      narrowedType: type,
      needsTypeTest: true,
      conversion: identity(inputType, type),
    }
  );
}
