import { type ReactNode, useLayoutEffect } from 'react';
import { NoticeList } from '../ui/notice-list.tsx';
import { FileDrop } from './file-drop.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { Header } from './header.tsx';
import { Panes } from './panes.tsx';
import { textScales, useSettings } from '../state/settings.ts';
import { HelpDialog } from './help/help-dialog.tsx';
import { isEmbedded } from '../state/view.ts';
import './app.css';

export function App(): ReactNode {
  const textScale = useSettings(state => textScales[state.textSize] ?? 1);
  const theme = useSettings(state => state.theme);
  const title = useWorkspace(state => state.document.title);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.style.setProperty('--chosen-text-scale', String(textScale));
    document.title = `${title} · LINQ Lab`;
  }, [theme, textScale, title]);

  return (
    <div className={isEmbedded ? 'pane embedded' : 'pane'}>
      <Header />
      <Panes />
      {!isEmbedded && <FileDrop />}
      <NoticeList />
      <HelpDialog />
    </div>
  );
}
