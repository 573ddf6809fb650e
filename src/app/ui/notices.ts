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

const maxRemarks = 3;

/** Nothing is lost when such a notice goes unread. */
const isRemark = ({ tone, action, stays }: Notice): boolean => tone === 'info' && !action && !stays;

/** Old remarks make way for new ones, so that a burst of them does not cover the page. */
export function notify(notice: Notice): void {
  dismiss(notice.key);
  const notices = [...useNotices.getState().notices, notice];
  const surplus = notices.filter(isRemark).slice(0, -maxRemarks);
  useNotices.setState({ notices: notices.filter(other => !surplus.includes(other)) });
}
