import { Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { IconButton } from './controls.tsx';
import { dismiss, useNotices } from './notices.ts';
import './notice-list.css';

export function NoticeList(): ReactNode {
  const notices = useNotices(state => state.notices);
  return (
    <div className="notices">
      {notices.map(({ key, tone, text, action }) => (
        <div key={key} className="notice" data-tone={tone} role="alert">
          {tone === 'problem' ? <TriangleAlert /> : <Info />}
          <p>{text}</p>
          {action && (
            <Button
              className="button"
              onPress={() => {
                dismiss(key);
                action.perform();
              }}
            >
              {action.label}
            </Button>
          )}
          <IconButton label="Dismiss" icon={X} onPress={() => dismiss(key)} />
        </div>
      ))}
    </div>
  );
}
