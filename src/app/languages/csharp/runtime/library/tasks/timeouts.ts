import { argumentOutOfRange } from '../../core/failures.ts';
import type { TimeSpan } from '../dates/time-span.ts';

/** Milliseconds or a `TimeSpan`. -1 means no limit. */
export type Timeout = number | TimeSpan;

const longestTimer = 0xfffffffe;

export const wholeMilliseconds = (timeout: Timeout): number =>
  typeof timeout === 'number' ? timeout : Number(timeout.Ticks / 10_000n);

/** Gives Infinity for no limit. `name` is that of a `TimeSpan` parameter. */
export function millisecondsOf(
  timeout: Timeout,
  name: 'timeout' | 'delay',
  message?: string,
): number {
  const milliseconds = wholeMilliseconds(timeout);
  if (milliseconds === -1) return Infinity;
  if (milliseconds >= 0 && milliseconds <= longestTimer) return milliseconds;
  const numberNames = { timeout: 'millisecondsTimeout', delay: 'millisecondsDelay' };
  throw argumentOutOfRange(typeof timeout === 'number' ? numberNames[name] : name, message);
}
