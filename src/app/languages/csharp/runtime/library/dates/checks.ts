import { argumentOutOfRange } from '../../core/failures.ts';
import { box } from '../../core/boxing.ts';
import { intType } from '../numbers/types.ts';

export function checkBetween(value: number, min: number, max: number, paramName: string): number {
  if (value >= min && value <= max) return value;
  const message = `Valid values are between ${min} and ${max}, inclusive.`;
  throw Object.assign(argumentOutOfRange(paramName, message), { ActualValue: box(intType, value) });
}

export const unrepresentable = (paramName: string): Error =>
  argumentOutOfRange(
    paramName,
    'The added or subtracted value results in an un-representable DateTime.',
  );
