import { create } from 'zustand';
import { useView } from '../state/view.ts';
import type { Span } from '../program/source.ts';

/** A place in the snippet. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
}

export interface ListedProblem extends Position {
  severity: 'error' | 'warning' | 'unsupported';
  message: string;
  hasFixes?: boolean;
}

export interface ListedHint extends Position {
  message: string;
  hasFixes: boolean;
}

interface EditorState {
  /** Where the cursor was asked to go. It waits here until the editor can take it there. */
  pendingReveal?: Position & { showsFixes?: boolean };
  wantsFocus?: boolean;
  highlight?: Span;
  /** Undefined until the open snippet has been checked. */
  problems?: readonly ListedProblem[];
  /** Found together with the problems, and out of date while those are undefined. */
  hints: readonly ListedHint[];
  languageFailed: boolean;
}

export const useEditorStore = create<EditorState>(() => ({
  hints: [],
  languageFailed: false,
}));

/** Focuses the editor as soon as it has loaded. The cursor stays where it is. */
export function focusEditor(): void {
  useEditorStore.setState({ wantsFocus: true });
}

/** Focuses the editor at a position, as soon as it has loaded. */
export function revealPosition(position: Position): void {
  useEditorStore.setState({ pendingReveal: position });
}

/** Does the same, and opens the menu of quick fixes there. */
export function revealFixes(position: Position): void {
  useEditorStore.setState({ pendingReveal: { ...position, showsFixes: true } });
}

/** Marks a range of the snippet, or clears the mark. The focus stays where it is. */
export function highlightRange(range: Span | undefined): void {
  useEditorStore.setState({ highlight: range });
}

/** Brings the editor forward too, on a screen that shows one pane. */
export function revealInCode(position: Position): void {
  useView.setState({ pane: 'code' });
  // A hidden editor cannot take the focus.
  requestAnimationFrame(() => revealPosition(position));
}
