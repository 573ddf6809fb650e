let tick: number | undefined;

/** The smallest step of `performance.now()`, rounded to a power of ten. Browsers coarsen it. */
export function clockTickMs(): number {
  if (tick !== undefined) return tick;
  let smallest = Infinity;
  for (let sample = 0; sample < 4; sample++) {
    const before = performance.now();
    let after = before;
    while (after === before) after = performance.now();
    smallest = Math.min(smallest, after - before);
  }
  // The margin keeps 0.1000001 from becoming 1; no page needs steps under 0.01 ms.
  tick = Math.max(0.01, 10 ** Math.ceil(Math.log10(smallest * 0.9)));
  return tick;
}

/** A duration with no more digits than the clock can tell, and at most three that matter. */
export function formatDuration(ms: number, tickMs: number = clockTickMs()): string {
  const tickDigits = Math.max(0, Math.round(-Math.log10(tickMs)));
  const ticks = Math.round(ms / tickMs);
  if (ticks < 1) return `< ${tickMs.toFixed(tickDigits)} ms`;

  const rounded = ticks * tickMs;
  if (rounded >= 999.5) return `${(rounded / 1000).toFixed(tickMs < 100 && ms < 10_000 ? 2 : 1)} s`;
  const digits = rounded >= 100 ? 0 : rounded >= 10 ? 1 : 2;
  return `${rounded.toFixed(Math.min(digits, tickDigits))} ms`;
}
