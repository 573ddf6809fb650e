type ChartLabel = string | number | bigint | boolean | Date | null | undefined;
type ChartValue = number | bigint | null | undefined;

/** What to draw. Each selector gets an element and its index. */
export interface ChartOptions<T> {
  /** Text, a number or a date: the index unless given. In a histogram, the value to count. */
  x?: (element: T, index: number) => ChartLabel;
  /** The number to draw. Only a histogram may go without, and then counts elements. */
  y?: (element: T, index: number) => ChartValue;
  /** Splits the elements into series, each with its colour. */
  series?: (element: T, index: number) => ChartLabel;
  /** `'bar'` unless given. */
  type?: 'bar' | 'line' | 'area' | 'scatter' | 'histogram';
  title?: string;
  /** The name of the x axis: the property that `x` reads unless given. */
  xLabel?: string;
  /** The name of the y axis: the property that `y` reads unless given. */
  yLabel?: string;
}

/** A chart. Dump it, alone or inside another value, to see it. */
export interface Chart {
  readonly type: NonNullable<ChartOptions<unknown>['type']>;
}

export interface ChartOperators<T> {
  /**
   * Runs the query and makes a chart of it. As a statement of its own it is shown at once; anywhere
   * else, when it is dumped. Not part of .NET.
   * @execution immediate
   * @throws `ArgumentError` if an option is wrong, or a selector gives what cannot be drawn.
   * @example
   * ```ts
   * movies.chart({ x: m => m.name, y: m => m.rating }).type; // => 'bar'
   * ```
   */
  chart(options: ChartOptions<T>): Chart;
}
