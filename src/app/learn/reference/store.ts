import { create } from 'zustand';
import { useView } from '../../state/view.ts';
import type { Operator } from './operator.ts';

/** The entry that is open above the results, where it covers none of the code. */
export const useOpenEntry = create<{ operator?: Operator }>(() => ({}));

export function openEntry(operator: Operator): void {
  useOpenEntry.setState({ operator });
  useView.setState({ pane: 'results' });
}

export function closeEntry(): void {
  useOpenEntry.setState({ operator: undefined });
}
