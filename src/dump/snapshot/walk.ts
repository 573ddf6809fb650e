import type { Budget } from './budget.ts';
import type { DumpLimits, SourcePosition, TaggedNode, ValueNode } from './nodes.ts';
import type { Stopwatch } from './stopwatch.ts';

/** What the describers of one dump share. */
export interface Walk {
  readonly limits: DumpLimits;
  readonly budget: Budget;
  /** Runs while a lazy sequence is pulled from. */
  readonly stopwatch: Stopwatch;
  /** Placeholders that were just made, and what will fill each. */
  readonly unfinished: Map<TaggedNode, Filler>;
  /** Set when the outermost sequence throws. */
  failure?: { error: unknown };
  describe(value: unknown, place: Place): ValueNode;
  locate(error: unknown): SourcePosition[];
  hintFor?(error: Error): string | undefined;
}

/** Fills a placeholder in as its content arrives. */
export type Filler = (editor: NodeEditor) => Promise<void>;

export interface NodeEditor {
  /** Adds to a list of the node. */
  append(field: string, index: number, value: unknown): void;
  /** Sets a field of the node, or removes it when given undefined. */
  set(field: string, value: unknown): void;
}

/** Where a value stands in the dumped value. */
export interface Place {
  /** How many tables surround it. */
  readonly depth: number;
  /** An object that is an element is a row of its table, not a table of its own. */
  readonly isElement?: boolean;
  readonly owner?: { readonly value: object; readonly place: Place };
}

export const outermost: Place = { depth: 0 };

export function inside(value: object, place: Place, depth = place.depth + 1): Place {
  return { depth, owner: { value, place } };
}

/** Only an ancestor makes a cycle. A value that is merely shared is shown each time. */
export function isInside(value: object, place: Place): boolean {
  for (let owner = place.owner; owner; owner = owner.place.owner) {
    if (owner.value === value) return true;
  }
  return false;
}
