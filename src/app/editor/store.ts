import { create } from 'zustand';

/** A place in the snippet. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
}

/** Offsets in the snippet's text; `end` is exclusive. */
export interface TextRange {
  start: number;
  end: number;
}

export interface ListedProblem extends Position {
  severity: 'error' | 'warning';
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
  highlight?: TextRange;
  /** Declarations that come and go while the app runs, by name. */
  extraTypings: Readonly<Record<string, string>>;
  /** Undefined until the open snippet has been checked. */
  problems?: readonly ListedProblem[];
  /** Found together with the problems, and of no account without them. */
  hints: readonly ListedHint[];
  languageFailed: boolean;
}

export const useEditorStore = create<EditorState>(() => ({
  extraTypings: {},
  hints: [],
  languageFailed: false,
}));

/** Focuses the editor at a position, as soon as it has loaded. */
export function revealPosition(position: Position): void {
  useEditorStore.setState({ pendingReveal: position });
}

/** Does the same, and opens the menu of quick fixes there. */
export function revealFixes(position: Position): void {
  useEditorStore.setState({ pendingReveal: { ...position, showsFixes: true } });
}

/** Marks a range of the snippet, or clears the mark. The focus stays where it is. */
export function highlightRange(range: TextRange | undefined): void {
  useEditorStore.setState({ highlight: range });
}

/** Adds, replaces or (given `undefined`) removes a `.d.ts` file that snippets can see. */
export function setExtraTypings(name: string, text: string | undefined): void {
  const { [name]: previous, ...others } = useEditorStore.getState().extraTypings;
  if (previous === text) return;
  useEditorStore.setState({
    extraTypings: text === undefined ? others : { ...others, [name]: text },
  });
}
