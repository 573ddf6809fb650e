/** The sum of `work(i, data)` for each `i` below `count`, as text for a snippet. */
export interface Workload {
  name: string;
  count: number;
  /** An expression, for what `work` reads besides its number. */
  data: string;
  /** The body of `work`. */
  work: string;
}

export const workloads: Workload[] = [
  {
    name: 'Count primes',
    count: 5_000_000,
    data: 'null',
    work: 'for (let d = 2; d * d <= i; d++) if (i % d === 0) return 0; return i > 1 ? 1 : 0;',
  },
  {
    name: 'Mandelbrot rows (uneven)',
    count: 1000,
    data: 'null',
    work: `let steps = 0;
      for (let column = 0; column < 1000; column++) {
        const a = column / 400 - 2, b = i / 400 - 1.25;
        for (let x = 0, y = 0, k = 0; k < 2500 && x * x + y * y < 4; k++, steps++) {
          const next = x * x - y * y + a;
          y = 2 * x * y + b;
          x = next;
        }
      }
      return steps;`,
  },
  {
    name: 'Search 10,000 captured objects',
    count: 80_000,
    data: 'Array.from({ length: 10_000 }, (_, k) => ({ x: (k * 7919) % 1009, y: (k * 104729) % 997 }))',
    work: `let nearest = 1e9;
      for (let k = 0; k < data.length; k++) {
        const dx = data[k].x - (i % 1000), dy = data[k].y - (i % 991);
        if (dx * dx + dy * dy < nearest) nearest = dx * dx + dy * dy;
      }
      return nearest;`,
  },
];
