import type { Span } from '../../../program/source.ts';

/** The global through which traced code reaches the tracer. */
export const tracerName = '__linqLabTrace';

/** A place in the snippet that calls something with an operator's name. */
export interface Site {
  name: string;
  /** The call from its name on, or its clause. */
  span: Span;
  receiver: Span;
  /** The first two arguments: no later one is a sequence. */
  args: Span[];
  isInCallback: boolean;
  /** Whether it yields C#'s transparent identifiers: objects that hold the range variables. */
  packsVariables: boolean;
}

/** Tells a method where it was called from. */
export class Sites {
  #all: Site[] = [];
  #announced: Site | undefined;

  declare(all: Site[]): void {
    this.#all = all;
  }

  /** Compiled code passes a call's last argument through here. */
  at<T>(index: number, argument: T): T {
    this.#announced = this.#all[index];
    return argument;
  }

  /** The site of the call of `name` that has just begun. The engine's own calls have none. */
  claim(name: string): Site | undefined {
    const site = this.#announced;
    if (site?.name !== name) return undefined;
    this.#announced = undefined;
    return site;
  }
}
