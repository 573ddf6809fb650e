import type { ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { readLocal, writeLocal } from '../state/local.ts';
import { CodePane } from './code-pane.tsx';
import { OutputPane } from './output-pane.tsx';
import { useSettings } from '../state/settings.ts';
import { Sidebar } from './sidebar.tsx';
import { isEmbedded, type Pane, useView } from '../state/view.ts';

const storage = { getItem: readLocal, setItem: writeLocal };

export function SplitLayout(): ReactNode {
  const split = useSettings(state => state.split);
  const showsSidebar = useView(state => state.showsSidebar) && !isEmbedded;
  const outer = useDefaultLayout({
    id: 'outer',
    storage,
    panelIds: showsSidebar ? ['sidebar', 'work'] : ['work'],
    onlySaveAfterUserInteractions: true,
  });
  const inner = useDefaultLayout({ id: 'inner', storage });

  return (
    <Group {...outer}>
      {showsSidebar && (
        <>
          <Panel
            id="sidebar"
            defaultSize={296}
            minSize={240}
            maxSize="45%"
            groupResizeBehavior="preserve-pixel-size"
          >
            <Sidebar />
          </Panel>
          <Separator className="separator" aria-label="Resize the sidebar" />
        </>
      )}
      <Panel id="work">
        <Group {...inner} orientation={split === 'beside' ? 'horizontal' : 'vertical'}>
          <Panel id="code" defaultSize="54%" minSize="20%">
            <CodePane />
          </Panel>
          <Separator className="separator" aria-label="Resize the editor" />
          <Panel id="output" minSize="20%">
            <OutputPane />
          </Panel>
        </Group>
      </Panel>
    </Group>
  );
}

const panes = [
  ...(isEmbedded ? [] : [{ id: 'library', name: 'Library', Content: Sidebar }]),
  { id: 'code', name: 'Code', Content: CodePane },
  { id: 'results', name: 'Results', Content: OutputPane },
];

/** One pane at a time, for a phone. */
export function NarrowLayout(): ReactNode {
  const shown = useView(state => state.pane);
  return (
    <div className="pane">
      <div className="pane-body">
        {panes.map(({ id, Content }) => (
          <div key={id} className="layer" inert={id !== shown}>
            <Content />
          </div>
        ))}
      </div>
      <ToggleButtonGroup
        className="pane-switch"
        aria-label="Pane"
        disallowEmptySelection
        selectedKeys={[shown]}
        onSelectionChange={([pane]) => useView.setState({ pane: pane as Pane })}
      >
        {panes.map(({ id, name }) => (
          <ToggleButton key={id} id={id}>
            {name}
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
    </div>
  );
}
