import { type ReactNode, useLayoutEffect } from 'react';
import { NoticeList } from '../ui/notice-list.tsx';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { FileDrop } from './file-drop.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { Header } from './header.tsx';
import { NarrowLayout, SplitLayout } from './layouts.tsx';
import { useSettings } from '../state/settings.ts';
import { ShortcutList } from './shortcut-list.tsx';
import { isEmbedded } from '../state/view.ts';
import './app.css';

export function App(): ReactNode {
  const isNarrow = useMediaQuery('(width < 720px)');
  const theme = useSettings(state => state.theme);
  const title = useWorkspace(state => state.document.title);

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.title = `${title} · LINQ Lab`;
  }, [theme, title]);

  return (
    <div className="pane">
      <Header />
      <main className="pane-body">{isNarrow ? <NarrowLayout /> : <SplitLayout />}</main>
      {!isEmbedded && <FileDrop />}
      <NoticeList />
      <ShortcutList />
    </div>
  );
}
