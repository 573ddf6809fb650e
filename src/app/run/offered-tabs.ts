import { create } from 'zustand';
import type { Uses } from '../program/program.ts';
import { isTraced } from '../program/trace-operators.ts';
import type { RunState } from './store.ts';

export interface SnippetFacts {
  /** From the latest text that compiled, so that tabs do not come and go with each typing error. */
  uses?: Uses;
  hasQuerySyntax: boolean;
}

export const useSnippetFacts = create<SnippetFacts>(() => ({ hasQuerySyntax: false }));

/** The ids of the tabs that have something to show. */
export function offeredTabs(
  { uses, hasQuerySyntax }: SnippetFacts,
  javascript: RunState['javascript'],
): string[] {
  const isOffered = {
    results: true,
    trace: uses?.isTraceable ?? uses?.members.some(isTraced),
    'method-syntax': hasQuerySyntax,
    sql: javascript !== undefined && uses?.packs.includes('sql'),
    javascript: javascript !== undefined,
  };
  return Object.entries(isOffered).flatMap(([id, offered]) => (offered ? [id] : []));
}
