import { sizeScale } from './limits.ts';
import type { DumpLimits } from './nodes.ts';

const nestedValuesPerRow = 100;
const valuesPerRow = 500;
const maxNestedValues = 1_000_000;
const maxValues = 5_000_000;

/**
 * Bounds the size of a snapshot, counted in values. Rows and depth alone would not: they allow a
 * thousand rows to the fifth power.
 */
export class SizeBudget {
  #total: number;
  #nested: number;

  constructor(limits: DumpLimits) {
    this.#total = Math.min(sizeScale(limits) * valuesPerRow, maxValues);
    this.#nested = Math.min(sizeScale(limits) * nestedValuesPerRow, maxNestedValues);
  }

  spend(values: number): void {
    this.#total -= values;
    this.#nested -= values;
  }

  /**
   * Whether a container at `depth` may take one more child. Each child of the outermost container
   * gets a small budget of its own, so that the first rows cannot use up all of it.
   */
  allowsChild(depth: number): boolean {
    if (depth === 0) this.#nested = Math.max(this.#nested, nestedValuesPerRow);
    return this.#total > 0 && this.#nested > 0;
  }
}
