import type { Locate } from '../../../sandbox/worker/locate.ts';

/** Keeps a stack for the latest thrown value that has none of its own, such as a text. */
export class ThrownValues {
  #latest: { value: unknown; stack: Error } | undefined;

  note<T>(value: T): T {
    if (!(value instanceof Error)) this.#latest = { value, stack: new Error() };
    return value;
  }

  withThrowPlace(locate: Locate): Locate {
    return error => {
      const latest = this.#latest;
      return locate(latest && Object.is(latest.value, error) ? latest.stack : error);
    };
  }
}
