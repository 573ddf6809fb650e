import { LEAST_UPPER_BOUND, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';

/**
 * Looks a place up in a source map; lines count from 1 and columns from 0. Generated code at the
 * start of a line has no mapping before it, and takes the one after it.
 */
export function nearestOriginal(
  map: TraceMap,
  line: number,
  column: number,
): { line: number; column: number } | undefined {
  const before = originalPositionFor(map, { line, column });
  if (before.line !== null) return before;
  const after = originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND });
  return after.line === null ? undefined : after;
}
