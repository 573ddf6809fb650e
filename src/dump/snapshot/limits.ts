import type { Cut, DumpLimits } from './nodes.ts';

export const defaultLimits: DumpLimits = { rows: 1000, depth: 5 };
export const highestLimits: DumpLimits = { rows: 1_000_000, depth: 50 };

/** XML nests deeper than tables do, so each level of the depth limit allows this many elements. */
export const xmlLevelsPerDepth = 10;

const example = `dump('Title', { rows: 5000, depth: 8 })`;

/** The limits that a user's options ask for. Anything above the highest limit means the highest. */
export function resolveLimits(options: unknown): DumpLimits {
  if (options == null) return defaultLimits;
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw new TypeError(`The options of dump must be an object, as in ${example}.`);
  }
  const { rows, depth, ...others } = options as Record<string, unknown>;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(`dump has no option '${unknown}'. It has two, as in ${example}.`);
  }
  return { rows: resolveLimit('rows', rows), depth: resolveLimit('depth', depth) };
}

function resolveLimit(name: keyof DumpLimits, value: unknown): number {
  if (value === undefined) return defaultLimits[name];
  if (typeof value !== 'number' || value < 1 || Math.floor(value) !== value) {
    throw new RangeError(
      `The option '${name}' of dump must be a whole number of 1 or more, as in ${example}.`,
    );
  }
  return Math.min(value, highestLimits[name]);
}

/** The number that the size limits grow with. Asking for few rows does not lower them. */
export function sizeScale(limits: DumpLimits): number {
  return Math.max(limits.rows, defaultLimits.rows);
}

/** Limits that show more of a value that ended at `cut`, unless they are at their highest. */
export function raiseLimits(limits: DumpLimits, cut: Cut): DumpLimits | undefined {
  const name = cut === 'depth' ? 'depth' : 'rows';
  const wanted = { rows: limits.rows * 10, size: sizeScale(limits) * 10, depth: limits.depth + 5 };
  const raised = Math.min(wanted[cut], highestLimits[name]);
  return raised > limits[name] ? { ...limits, [name]: raised } : undefined;
}
