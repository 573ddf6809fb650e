import type { BenchEntry } from '../snapshot/nodes.ts';

export interface BenchRow {
  readonly name: string;
  readonly median: string;
  /** Half the distance between the quartiles, as a share of the median. */
  readonly spread: string;
  readonly quartiles: string;
  readonly ratio: string;
  readonly isFastest: boolean;
  readonly calls: number;
  /** Places along the bar's track, from 0 to 1. */
  readonly bar: { readonly median: number; readonly low: number; readonly high: number };
}

const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const units = [
  ['s', 1000],
  ['ms', 1],
  ['µs', 1e-3],
] as const;

export function formatDuration(ms: number): string {
  const rounded = Number(ms.toPrecision(3));
  const [unit, size] = units.find(([, size]) => rounded >= size) ?? ['ns', 1e-6];
  return `${threeDigits.format(rounded / size)} ${unit}`;
}

/** Whether `a` is faster than `b` by more than the clock's resolution. */
function isClearlyFaster(a: BenchEntry, b: BenchEntry): boolean {
  return a.medianMs > a.resolutionMs && b.medianMs - a.medianMs > a.resolutionMs + b.resolutionMs;
}

export function benchRows(entries: readonly BenchEntry[]): BenchRow[] {
  const fastest = Math.min(...entries.map(entry => entry.medianMs));
  const winner = entries.find(a => entries.every(b => a === b || isClearlyFaster(a, b)));
  // One far quartile must not shrink every bar, so the track ends soon after the longest bar.
  const track = Math.max(...entries.map(entry => Math.min(entry.highMs, entry.medianMs * 1.25)));
  const along = (ms: number): number => (track > 0 ? Math.min(ms / track, 1) : 0);
  return entries.map(({ name, medianMs, lowMs, highMs, calls }, index) => ({
    name,
    calls,
    median: formatDuration(medianMs),
    spread: medianMs > 0 ? `±${Math.round(((highMs - lowMs) / 2 / medianMs) * 100)}%` : '–',
    quartiles: `${formatDuration(lowMs)} to ${formatDuration(highMs)}`,
    ratio: medianMs === fastest ? '1×' : formatRatio(medianMs / fastest),
    isFastest: entries[index] === winner && entries.length > 1,
    bar: { median: along(medianMs), low: along(lowMs), high: along(highMs) },
  }));
}

function formatRatio(ratio: number): string {
  return Number.isFinite(ratio) ? `${threeDigits.format(ratio)}×` : '–';
}
