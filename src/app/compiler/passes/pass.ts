import type { Node, Program } from 'acorn';
import type { ScopeManager, Variable } from 'eslint-scope';
import type MagicString from 'magic-string';

export interface PassContext {
  tree: Program;
  scopes: ScopeManager;
  /** Passes edit text and leave the tree alone, so each of them sees what the user wrote. */
  edits: MagicString;
}

export type Pass = (context: PassContext) => void;

/** Puts text around a node, outside whatever has been put around it so far. */
export function wrap(edits: MagicString, node: Node, before: string, after: string): void {
  edits.prependRight(node.start, before).appendLeft(node.end, after);
}

/** A variable that the snippet declares at its top level. */
export function topLevelVariable(scopes: ScopeManager, name: string): Variable | undefined {
  return scopes.scopes.find(scope => scope.type === 'module')?.set.get(name);
}
