// What a snippet sees beside the engine. The editor's typings are generated from this file.
export * from './bundled-data.ts';
export type { Chart, ChartOptions } from '../../../sandbox/packs/chart/operators.ts';
export * from './files.ts';
export * from './parallel.ts';
export * from './sql.ts';
export * from '../../../../engine/xml/index.ts';

/** How much of a value one dump shows. */
export interface DumpOptions {
  /** The most elements to read from a sequence; 1,000 unless given. */
  rows?: number;
  /** The most levels of nesting to show; 5 unless given. */
  depth?: number;
}

/**
 * Shows a value in Results as it is right now, and returns it. Dumping a query runs it.
 * It can be a callback too, as in `movies.forEach(dump)`.
 *
 * @example
 * ```ts
 * dump(movies.where(m => m.rating > 4.5), 'The best');
 * ```
 */
export declare function dump<T>(
  value: T,
  title?: string | number,
  options?: DumpOptions | readonly unknown[],
): T;

/**
 * Compares the speed of functions: warms each one up, calls it many times, and dumps the median
 * time of a call, its spread, and its ratio to the fastest. A query does nothing until it is read,
 * so end it with `toArray()`, `count()` or the like.
 *
 * @example
 * ```ts
 * bench({
 *   any: () => orders.any(o => o.lines.length > 3),
 *   count: () => orders.count(o => o.lines.length > 3) > 0,
 * });
 * ```
 */
export declare function bench(candidates: Record<string, () => unknown>, title?: string): void;
