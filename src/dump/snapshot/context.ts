import type { SizeBudget } from './size-budget.ts';
import type { LanguageDescriber } from './description.ts';
import type { DumpLimits, SourcePosition, TaggedNode, ValueNode } from './nodes.ts';
import type { Stopwatch } from './stopwatch.ts';

/** What the describers of one dump share. */
export interface CaptureContext {
  readonly limits: DumpLimits;
  readonly budget: SizeBudget;
  /** Runs while a lazy sequence is pulled from. */
  readonly stopwatch: Stopwatch;
  /** Placeholders that were just made, and what will fill each. */
  readonly placeholders: Map<TaggedNode, PlaceholderResolver>;
  /** Set when the outermost sequence throws. */
  failure?: { error: unknown };
  readonly describer?: LanguageDescriber;
  describe(value: unknown, position: TreePosition): ValueNode;
  locate(error: unknown): SourcePosition[];
  hintFor?(error: Error): string | undefined;
}

/** Fills a placeholder in as its content arrives. */
export type PlaceholderResolver = (editor: NodeEditor) => Promise<void>;

export interface NodeEditor {
  /** Adds to a list of the node. */
  append(field: string, index: number, value: unknown): void;
  /** Sets a field of the node, or removes it when given undefined. */
  set(field: string, value: unknown): void;
}

/** Where a value stands in the dumped value. */
export interface TreePosition {
  /** How many tables surround it. */
  readonly depth: number;
  /** An object that is an element is a row of its table, not a table of its own. */
  readonly isElement?: boolean;
  readonly parent?: { readonly value: object; readonly position: TreePosition };
}

export const rootPosition: TreePosition = { depth: 0 };

export function childPosition(
  value: object,
  position: TreePosition,
  depth = position.depth + 1,
): TreePosition {
  return { depth, parent: { value, position } };
}

/** Only an ancestor makes a cycle. A value that is merely shared is shown each time. */
export function isAncestor(value: object, position: TreePosition): boolean {
  for (let parent = position.parent; parent; parent = parent.position.parent) {
    if (parent.value === value) return true;
  }
  return false;
}
