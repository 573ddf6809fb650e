import { BookOpen, Database, FileCode } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { SamplesPanel } from '../learn/samples/samples-panel.tsx';
import { LazyPanel } from '../ui/lazy-panel.tsx';
import { SnippetsPanel } from '../workspace/snippets-panel.tsx';
import { useView } from './view.ts';
import './sidebar.css';

const DataPanel = lazy(async () => ({
  default: (await import('../data/data-panel.tsx')).DataPanel,
}));

const tabs = [
  { id: 'samples', name: 'Samples', Icon: BookOpen, Panel: SamplesPanel },
  { id: 'snippets', name: 'My snippets', Icon: FileCode, Panel: SnippetsPanel },
  { id: 'data', name: 'Data', Icon: Database, Panel: DataPanel },
];

export function Sidebar(): ReactNode {
  const selected = useView(state => state.sideTab);
  return (
    <Tabs
      className="sidebar"
      orientation="vertical"
      selectedKey={selected}
      onSelectionChange={key => useView.setState({ sideTab: String(key) })}
    >
      <TabList className="side-rail" aria-label="Library">
        {tabs.map(({ id, name, Icon }) => (
          <Tab key={id} id={id}>
            <Icon />
            {name}
          </Tab>
        ))}
      </TabList>
      {tabs.map(({ id, Panel }) => (
        <TabPanel key={id} id={id} className="side-panel">
          <LazyPanel>
            <Panel />
          </LazyPanel>
        </TabPanel>
      ))}
    </Tabs>
  );
}
