import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { CoreTypes } from '../../symbols/types.ts';
import { foldBinary } from '../constants.ts';
import { type Context, report } from '../context.ts';
import { isSubtype } from '../conversions/standard.ts';
import type { BoundComparisonPattern, BoundExpression, BoundPattern } from '../tree.ts';
import { isErroneous } from '../values.ts';

interface Case {
  readonly pattern: BoundPattern | undefined;
  readonly guard: BoundExpression | undefined;
}

/** Reports each case that a single earlier one leaves nothing for. */
export function checkReachable(
  context: Context,
  cases: readonly Case[],
  problem: (isRepeat: boolean) => Problem,
): void {
  const earlier: BoundPattern[] = [];
  const constants = new Set<unknown>();
  for (const { pattern, guard } of cases) {
    if (!pattern || isErroneous(pattern.inputType) || isErroneous(pattern.narrowedType)) continue;
    // Plain constants are kept in a set, so that a long switch is checked in linear time.
    const isPlain =
      pattern.kind === 'comparison' &&
      pattern.operator === '==' &&
      !pattern.needsTypeTest &&
      pattern.value.constant !== undefined;
    if (isPlain && constants.has(pattern.value.constant)) report(context, pattern, problem(!guard));
    else if (earlier.some(other => covers(context.core, other, pattern)))
      report(context, pattern, problem(false));
    if (guard) continue;
    if (isPlain) constants.add(pattern.value.constant);
    else earlier.push(pattern);
  }
}

function covers(core: CoreTypes, earlier: BoundPattern, later: BoundPattern): boolean {
  if (earlier.kind === 'any') return true;
  if (earlier.kind === 'null') return later.kind === 'null';
  if (later.kind !== 'object' && later.kind !== 'comparison' && later.kind !== 'list') return false;
  if (earlier.kind === 'object')
    return (
      earlier.subpatterns.length === 0 && isSubtype(core, later.narrowedType, earlier.narrowedType)
    );
  return (
    earlier.kind === 'comparison' && later.kind === 'comparison' && coversRange(earlier, later)
  );
}

function coversRange(earlier: BoundComparisonPattern, later: BoundComparisonPattern): boolean {
  const [bound, value] = [earlier.value.constant, later.value.constant];
  if (earlier.narrowedType !== later.narrowedType || bound === undefined || value === undefined)
    return false;
  const isSameDirection = later.operator === '==' || later.operator[0] === earlier.operator[0];
  return (
    isSameDirection &&
    foldBinary(earlier.operator, value, bound, earlier.narrowedType, false) === true
  );
}
