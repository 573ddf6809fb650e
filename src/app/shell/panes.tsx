import type { ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { readLocal, writeLocal } from '../state/local.ts';
import { isEmbedded, type Pane, useView } from '../state/view.ts';
import { CodePane } from './code-pane.tsx';
import { OutputPane } from './output-pane.tsx';
import { Sidebar } from './sidebar.tsx';
import { useLayout } from './use-layout.ts';
import './panes.css';

const storage = { getItem: readLocal, setItem: writeLocal };

const paneNames: Record<Pane, string> = { library: 'Library', code: 'Code', results: 'Results' };

function PaneSwitch(): ReactNode {
  const shown = useView(state => state.pane);
  return (
    <ToggleButtonGroup
      className="pane-switch"
      aria-label="Pane"
      disallowEmptySelection
      selectedKeys={[shown]}
      onSelectionChange={([pane]) => useView.setState({ pane: pane as Pane })}
    >
      {Object.entries(paneNames).map(([id, name]) => (
        <ToggleButton key={id} id={id}>
          {name}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}

function PaneSlot({ pane, children }: { pane: Pane; children: ReactNode }): ReactNode {
  const isSingle = useLayout() === 'single';
  const isHidden = useView(state => isSingle && state.pane !== pane);
  return (
    <div className={isSingle ? 'layer' : 'pane-slot'} inert={isHidden}>
      {children}
    </div>
  );
}

/** Every layout is the same tree, so that turning a phone keeps the editor and its undo history. */
export function Panes(): ReactNode {
  const layout = useLayout();
  const isSingle = layout === 'single';
  const showsSidebar = (useView(state => state.showsSidebar) || isSingle) && !isEmbedded;
  const outer = useDefaultLayout({
    id: 'outer',
    storage,
    panelIds: showsSidebar ? ['sidebar', 'work'] : ['work'],
    onlySaveAfterUserInteractions: true,
  });
  const inner = useDefaultLayout({ id: 'inner', storage, onlySaveAfterUserInteractions: true });

  return (
    <main className="panes" data-layout={layout}>
      <div className="pane-body">
        <Group {...outer} disabled={isSingle}>
          {showsSidebar && (
            <Panel
              id="sidebar"
              defaultSize={296}
              minSize={240}
              maxSize="45%"
              groupResizeBehavior="preserve-pixel-size"
            >
              <PaneSlot pane="library">
                <Sidebar />
              </PaneSlot>
            </Panel>
          )}
          {showsSidebar && !isSingle && (
            <Separator className="separator" aria-label="Resize the sidebar" />
          )}
          <Panel id="work">
            <Group
              {...inner}
              disabled={isSingle}
              orientation={layout === 'below' ? 'vertical' : 'horizontal'}
            >
              <Panel id="code" defaultSize={isEmbedded ? '50%' : '54%'} minSize="20%">
                <PaneSlot pane="code">
                  <CodePane />
                </PaneSlot>
              </Panel>
              {!isSingle && <Separator className="separator" aria-label="Resize the editor" />}
              <Panel id="output" minSize="20%">
                <PaneSlot pane="results">
                  <OutputPane />
                </PaneSlot>
              </Panel>
            </Group>
          </Panel>
        </Group>
      </div>
      {isSingle && <PaneSwitch />}
    </main>
  );
}
