import { isEmbedded } from '../state/view.ts';
import type { Origin, WorkspaceState } from './store.ts';

/** Where the open document is kept, or why it is not. */
export type SaveState = Origin['kind'] | 'embedded' | 'deleted' | 'failed';

export function saveStateOf({ document, snippets, saveFailed }: WorkspaceState): SaveState {
  const { origin } = document;
  if (isEmbedded) return 'embedded';
  if (origin.kind === 'sample' || origin.kind === 'link') return origin.kind;
  if (origin.kind === 'snippet' && !snippets.some(({ id }) => id === origin.id)) return 'deleted';
  return saveFailed ? 'failed' : origin.kind;
}
