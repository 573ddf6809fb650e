import { create } from 'zustand';

export interface Notice {
  /** A notice replaces an earlier one with the same key. */
  key: string;
  tone: 'info' | 'problem';
  text: string;
  action?: { label: string; perform(): void };
  /** For a state that goes on, such as failing storage. Any other notice leaves by itself. */
  stays?: boolean;
}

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
}
