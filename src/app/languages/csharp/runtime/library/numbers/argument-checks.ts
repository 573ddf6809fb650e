import { argumentOutOfRange } from '../../core/failures.ts';
import { box } from '../../core/boxing.ts';
import type { Integer } from './integer-kinds.ts';
import { intType, longType } from './types.ts';

export function checkNotNegative<N extends Integer>(value: N, name: string): N {
  if (value >= 0) return value;
  const error = argumentOutOfRange(name, `${name} ('${value}') must be a non-negative value.`);
  throw Object.assign(error, {
    ActualValue: box(typeof value === 'bigint' ? longType : intType, value),
  });
}
