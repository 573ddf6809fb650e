import { BookOpen, Database, FileCode, GraduationCap, Library } from 'lucide-react';
import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { SamplesPanel } from '../learn/samples/samples-panel.tsx';
import { lazyNamed, LazyPanel } from '../ui/lazy-panel.tsx';
import { SnippetsPanel } from './snippets-panel.tsx';
import { useView } from '../state/view.ts';
import './sidebar.css';

const ExercisesPanel = lazyNamed(
  'ExercisesPanel',
  () => import('../learn/exercises/exercises-panel.tsx'),
);
const ReferencePanel = lazyNamed(
  'ReferencePanel',
  () => import('../learn/reference/reference-panel.tsx'),
);
const DataPanel = lazyNamed('DataPanel', () => import('../files/view/data-panel.tsx'));

const tabs = [
  { id: 'samples', name: 'Samples', Icon: BookOpen, Panel: SamplesPanel },
  { id: 'exercises', name: 'Exercises', Icon: GraduationCap, Panel: ExercisesPanel },
  { id: 'reference', name: 'Reference', Icon: Library, Panel: ReferencePanel },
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
