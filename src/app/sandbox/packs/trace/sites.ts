import type { TraceSite } from '../../../program/trace.ts';

/** Tells an operator where in the snippet it was called from. */
export class Sites {
  readonly #all: TraceSite[];
  #announced: TraceSite | undefined;

  constructor(all: TraceSite[]) {
    this.#all = all;
  }

  announce<T>(index: number, argument: T): T {
    this.#announced = this.#all[index];
    return argument;
  }

  /** The site of the call of `operator` that has just begun. The engine's own calls have none. */
  claim(operator: string): TraceSite | undefined {
    const site = this.#announced;
    if (site?.operator !== operator) return undefined;
    this.#announced = undefined;
    return site;
  }
}
