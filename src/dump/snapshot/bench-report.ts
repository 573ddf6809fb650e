import type { BenchEntry } from './nodes.ts';

/** What `bench()` measured. It dumps as a comparison with bars. */
export class BenchReport {
  readonly entries: readonly BenchEntry[];

  constructor(entries: readonly BenchEntry[]) {
    this.entries = entries;
  }
}
