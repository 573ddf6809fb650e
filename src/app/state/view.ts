import { create } from 'zustand';

export type Pane = 'library' | 'code' | 'results';

interface ViewState {
  /** The one pane that a narrow screen shows. */
  pane: Pane;
  sideTab: string;
  outputTab: string;
  showsSidebar: boolean;
  /** What the open Help dialog shows. */
  help?: 'all' | 'shortcuts';
}

/** In another site's frame only the editor and the results show, and stored work is left alone. */
export const isEmbedded = new URLSearchParams(globalThis.location?.search).has('embed');

export const useView = create<ViewState>(() => ({
  pane: 'code',
  sideTab: 'samples',
  outputTab: 'results',
  showsSidebar: true,
}));
