// The compiler attaches a description to each function of a snippet, and the providers read it:
// parallel queries copy the function to other workers, and SQL translates its expression tree.
import type { ExpressionTree } from '../program/expression.ts';
import type { Operation } from '../program/operations.ts';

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
  /** Present if the snippet uses SQL. */
  readonly expression?: ExpressionTree;
}

const describeKey = Symbol('closure');

/** The description is made on demand, since a loop may create many functions that no one reads. */
export function attachClosure(fn: object, describe: () => Closure): void {
  Object.defineProperty(fn, describeKey, { value: describe, configurable: true });
}

/** Undefined for a built-in function, a bound function and a method. */
export function closureOf(fn: object): Closure | undefined {
  return (fn as { [describeKey]?: () => Closure })[describeKey]?.();
}

const operations = new WeakMap<object, Operation>();

/** Says what a built-in function means, so that it is translated under whatever name it is passed. */
export function attachOperation(fn: object, operation: Operation): void {
  operations.set(fn, operation);
}

export const operationOf = (fn: object): Operation | undefined => operations.get(fn);
