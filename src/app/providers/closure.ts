// C# gives a query provider an expression tree where a lambda was written. Here the playground's
// compile step attaches this description to each function, and the providers read it.

export interface CapturedVariable {
  /** An identifier, or `this`. */
  readonly name: string;
  /** Whether the snippet uses it without declaring it, as with `Math` or `movies`. */
  readonly isGlobal: boolean;
  /** Whether the function, or one inside it, assigns to it. */
  readonly isAssigned: boolean;
  /** Its value now. */
  read(): unknown;
}

export interface Closure {
  /** The same for every function made from one place in the snippet. */
  readonly index: number;
  /** The function as plain JavaScript. */
  readonly text: string;
  /** Where it starts in the snippet. Both numbers start at 1. */
  readonly position?: { readonly line: number; readonly column: number };
  /** What it uses from outside itself. */
  readonly variables: readonly CapturedVariable[];
}

const describeKey = Symbol('closure');

/** The description is made on demand, since a loop may create many functions that no one reads. */
export function attachClosure(fn: object, describe: () => Closure): void {
  Object.defineProperty(fn, describeKey, { value: describe, configurable: true });
}

/** Undefined for a function that the snippet did not write as one: a native, a bound one, a method. */
export function closureOf(fn: object): Closure | undefined {
  return (fn as { [describeKey]?: () => Closure })[describeKey]?.();
}
