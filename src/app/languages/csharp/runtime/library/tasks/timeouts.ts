import { argumentOutOfRange } from '../../core/failures.ts';
import type { TimeSpan } from '../dates/time-span.ts';

/** Milliseconds or a `TimeSpan`. -1 means no limit. */
export type Timeout = number | TimeSpan;

/** Gives Infinity for no limit. */
export function millisecondsOf(timeout: Timeout, paramName: string, message?: string): number {
  const milliseconds = typeof timeout === 'number' ? timeout : Number(timeout.Ticks / 10_000n);
  if (milliseconds < -1) throw argumentOutOfRange(paramName, message);
  return milliseconds === -1 ? Infinity : milliseconds;
}
