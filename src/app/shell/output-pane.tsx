import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { JavaScriptPanel } from '../panels/javascript/javascript-panel.tsx';
import { ResultsPanel } from '../panels/results/results-panel.tsx';
import { TimingPanel } from '../panels/timing/timing-panel.tsx';
import { LazyPanel } from '../ui/lazy-panel.tsx';
import { useView } from './view.ts';

const tabs = [
  { id: 'results', name: 'Results', Panel: ResultsPanel },
  { id: 'javascript', name: 'JavaScript', Panel: JavaScriptPanel },
];

export function OutputPane(): ReactNode {
  const selected = useView(state => state.outputTab);
  return (
    <Tabs
      className="pane"
      selectedKey={selected}
      onSelectionChange={key => useView.setState({ outputTab: String(key) })}
    >
      <TabList className="pane-bar output-tabs" aria-label="Output">
        {tabs.map(({ id, name }) => (
          <Tab key={id} id={id}>
            {name}
          </Tab>
        ))}
      </TabList>
      <div className="pane-body">
        {tabs.map(({ id, Panel }) => (
          // Results stay, so that their scroll, sorting and folding outlast a look elsewhere.
          <TabPanel key={id} id={id} className="layer" shouldForceMount={id === 'results'}>
            <LazyPanel>
              <Panel />
            </LazyPanel>
          </TabPanel>
        ))}
      </div>
      <TimingPanel />
    </Tabs>
  );
}
