import type { Program } from 'acorn';
import type { ScopeManager, Variable } from 'eslint-scope';
import type { Edits } from '../edits.ts';
import type { Origins } from '../positions.ts';
import type { Translation } from '../../query/index.ts';

export interface PassContext {
  /** The JavaScript that esbuild made, and its tree. */
  code: string;
  tree: Program;
  scopes: ScopeManager;
  /** Passes edit text and leave the tree alone, so each of them sees what the user wrote. */
  edits: Edits;
  /** The snippet itself, and the way back to it. */
  source: string;
  translation: Translation;
  origins: Origins;
}

export type Pass = (context: PassContext) => void;

/** A variable that the snippet declares at its top level. */
export function topLevelVariable(scopes: ScopeManager, name: string): Variable | undefined {
  return scopes.scopes.find(scope => scope.type === 'module')?.set.get(name);
}
