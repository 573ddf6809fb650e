// What a language gives the trace. Its compiler lists the operator calls of a snippet in a
// `TraceDescription`, and its compiled code announces each call through the `TraceRuntime`.
import type { Span } from './source.ts';
import type { Operator } from './trace-operators.ts';
import type { Inspector } from './trace-values.ts';

/** The global through which traced code reaches the `TraceRuntime`, or its language's own calls. */
export const tracerName = '__linqLabTrace';

export interface TraceRuntime {
  /**
   * Says that the next call of the engine is the one at `sites[index]`, and returns `argument`.
   * Pass the call's last argument through it, so that nothing runs between the two.
   */
  announce<T>(index: number, argument: T): T;
  /** For a language with values of its own. What `inspector` passes over is read as JavaScript. */
  inspectWith(inspector: Inspector): void;
}

export interface TraceDescription {
  sites: TraceSite[];
  terms: TraceTerms;
}

/** A part of the snippet's text. */
export interface TracePlace extends Span {
  /** What to call it in a sentence, if not by its text: `students` for `from s in students`. */
  label?: string;
  /** What joins its text to the part before it, where both are shown as one stage. */
  separator?: string;
  /** The static type of its elements, or of its result. Only the language's inspector reads it. */
  type?: string;
}

/** A call in the snippet that may be an operator's. */
export interface TraceSite {
  /** The engine's method that it calls, such as `sumAsync`. Empty for the user's own operator. */
  operator: string;
  /** The same as the language spells it. */
  name: string;
  /** What it does with its arguments, from a compiler that knows. Otherwise their values tell. */
  overload?: Operator;
  /** The call from its name on, or its query clause. */
  call: TracePlace;
  receiver: TracePlace;
  /** In the order in which the engine takes them. Those after the last sequence are optional. */
  args: TracePlace[];
  /** Whether it stands in a callback of another operator. */
  isInCallback: boolean;
  /** Whether it yields the objects in which a query expression carries its range variables. */
  yieldsRangeVariables?: boolean;
  /** For a sort: comparing its keys runs none of the user's code, so the trace may do it again. */
  hasBuiltInOrder?: boolean;
}

/** The pieces of code that the trace's own texts contain. */
export interface TraceTerms {
  /** What stands between a field's name and its value. */
  fieldSeparator: string;
  /** Three ways to enumerate a query. */
  dump: string;
  toList: string;
  loop: string;
}
