import { box } from '../../core/boxing.ts';
import { argumentOutOfRange } from '../../core/failures.ts';
import { intType, longType } from '../numbers/types.ts';

/** The message of this one also tells the value. */
export function outOfRange(paramName: string, value: number | bigint, message: string): Error {
  const ActualValue = box(typeof value === 'number' ? intType : longType, value);
  return Object.assign(argumentOutOfRange(paramName, message), { ActualValue });
}

export function checkBetween<T extends number | bigint>(
  value: T,
  min: T,
  max: T,
  paramName: string,
): T {
  if (value >= min && value <= max) return value;
  throw outOfRange(paramName, value, `Valid values are between ${min} and ${max}, inclusive.`);
}

export const unrepresentable = (paramName: string): Error =>
  argumentOutOfRange(
    paramName,
    'The added or subtracted value results in an un-representable DateTime.',
  );
