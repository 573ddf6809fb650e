import { CircleHelp, ExternalLink, PanelLeft, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { runAndShow, stop } from '../run/commands.ts';
import { showsProgress, useRun } from '../run/store.ts';
import { IconButton, WithTooltip } from '../ui/controls.tsx';
import { toHash } from '../workspace/links.ts';
import { ShareButton } from './share-button.tsx';
import { useWorkspace } from '../workspace/store.ts';
import logo from './logo.svg';
import { SettingsMenu } from './settings-menu.tsx';
import { isEmbedded, useView } from '../state/view.ts';
import { useLayout } from './use-layout.ts';
import { commandKey } from '../ui/command-key.ts';

function openInFullApp(): void {
  const hash = toHash(useWorkspace.getState().document);
  open(location.pathname + hash, '_blank', 'noopener');
}

export function Header(): ReactNode {
  const running = useRun(showsProgress);
  const showsSidebar = useView(state => state.showsSidebar);
  const hasSidebar = useLayout() !== 'single' && !isEmbedded;
  return (
    <header className="header">
      <h1>
        <img src={logo} alt="" /> LINQ Lab
      </h1>
      {hasSidebar && (
        <IconButton
          label={showsSidebar ? 'Hide the sidebar' : 'Show the sidebar'}
          icon={PanelLeft}
          onPress={() => useView.setState({ showsSidebar: !showsSidebar })}
        />
      )}
      <div className="header-actions">
        <WithTooltip text={`${commandKey}+Enter`}>
          <Button className="button primary" onPress={runAndShow}>
            <Play /> Run
          </Button>
        </WithTooltip>
        <Button className="button" aria-label="Stop" isDisabled={!running} onPress={stop}>
          <Square /> <span className="wide-only">Stop</span>
        </Button>
        {isEmbedded ? (
          <IconButton label="Open in LINQ Lab" icon={ExternalLink} onPress={openInFullApp} />
        ) : (
          <>
            <ShareButton />
            <IconButton
              label="Help"
              icon={CircleHelp}
              onPress={() => useView.setState({ help: 'all' })}
            />
            <SettingsMenu />
          </>
        )}
      </div>
    </header>
  );
}
