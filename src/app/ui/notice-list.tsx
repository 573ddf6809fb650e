import { Info, TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { Button } from 'react-aria-components';
import { IconButton } from './controls.tsx';
import { dismiss, type Notice, useNotices } from './notices.ts';
import './notice-list.css';

const infoMs = 10_000;
/** A problem takes longer to read, and an offer such as Undo to decide on. */
const decisionMs = 25_000;

function onVisibilityChange(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}

function NoticeItem({ notice }: { notice: Notice }): ReactNode {
  const { key, tone, text, action, stays } = notice;
  const [isHovered, setIsHovered] = useState(false);
  const [hasFocus, setHasFocus] = useState(false);
  const isTabHidden = useSyncExternalStore(onVisibilityChange, () => document.hidden);
  const focusedBefore = useRef<HTMLElement>(null);

  const waits = stays || isHovered || hasFocus || isTabHidden;
  useEffect(() => {
    if (waits) return;
    const lifetimeMs = notice.tone === 'problem' || notice.action ? decisionMs : infoMs;
    const timer = setTimeout(() => dismiss(notice.key), lifetimeMs);
    return () => clearTimeout(timer);
  }, [notice, waits]);

  const close = (): void => {
    focusedBefore.current?.focus();
    dismiss(key);
  };

  return (
    <div
      className="notice"
      data-tone={tone}
      role="alert"
      onPointerEnter={() => setIsHovered(true)}
      onPointerLeave={() => setIsHovered(false)}
      onFocus={({ currentTarget, relatedTarget }) => {
        setHasFocus(true);
        if (relatedTarget instanceof HTMLElement && !currentTarget.contains(relatedTarget)) {
          focusedBefore.current = relatedTarget;
        }
      }}
      onBlur={() => setHasFocus(false)}
    >
      {tone === 'problem' ? <TriangleAlert /> : <Info />}
      <p>{text}</p>
      {action && (
        <Button
          className="button"
          onPress={() => {
            close();
            action.perform();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton label="Dismiss" icon={X} onPress={close} />
    </div>
  );
}

export function NoticeList(): ReactNode {
  const notices = useNotices(state => state.notices);
  return (
    <div className="notices">
      {notices.map(notice => (
        <NoticeItem key={notice.key} notice={notice} />
      ))}
    </div>
  );
}
