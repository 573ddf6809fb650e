import { create } from 'zustand';

export interface Notice {
  /** A notice replaces an earlier one with the same key. */
  key: string;
  tone: 'info' | 'problem';
  text: string;
  action?: { label: string; perform(): void };
}

const newsMs = 15_000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(key: string): void {
  const { notices } = useNotices.getState();
  if (notices.some(notice => notice.key === key)) {
    useNotices.setState({ notices: notices.filter(notice => notice.key !== key) });
  }
}

export function notify(notice: Notice): void {
  dismiss(notice.key);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  // News needs no answer. A problem or an offer stays until the user has dealt with it.
  if (notice.tone === 'info' && !notice.action) {
    setTimeout(() => {
      if (useNotices.getState().notices.includes(notice)) dismiss(notice.key);
    }, newsMs);
  }
}
