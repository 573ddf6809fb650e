import type { ComponentType, ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { ComparisonCard } from '../learn/exercises/comparison-card.tsx';
import { OpenEntry } from '../learn/reference/open-entry.tsx';
import { useOpenEntry } from '../learn/reference/store.ts';
import { JavaScriptPanel } from '../panels/javascript/javascript-panel.tsx';
import { ExportRun } from '../panels/results/export-run.tsx';
import { useQuerySyntaxWatch } from '../panels/method-syntax/use-query-syntax.ts';
import { OutcomeBar } from '../panels/results/outcome-bar.tsx';
import { ResultsPanel } from '../panels/results/results-panel.tsx';
import { TimingPanel } from '../panels/timing/timing-panel.tsx';
import { ensureTraced } from '../run/commands.ts';
import { offeredTabs, useSnippetFacts } from '../run/offered-tabs.ts';
import { useRun } from '../run/store.ts';
import { lazyNamed, LazyPanel } from '../ui/lazy-panel.tsx';
import type { Feature } from '../languages/language.ts';
import { languageOf } from '../languages/registry.ts';
import { useWorkspace } from '../workspace/store.ts';
import { useView } from '../state/view.ts';

const TracePanel = lazyNamed('TracePanel', () => import('../panels/trace/trace-panel.tsx'));
const SqlPanel = lazyNamed('SqlPanel', () => import('../panels/sql/sql-panel.tsx'));
const MethodSyntaxPanel = lazyNamed(
  'MethodSyntaxPanel',
  () => import('../panels/method-syntax/method-syntax-panel.tsx'),
);

const allTabs: { id: string; name: string; Panel: ComponentType; feature?: Feature }[] = [
  { id: 'results', name: 'Results', Panel: ResultsPanel },
  { id: 'trace', name: 'Trace', Panel: TracePanel, feature: 'trace' },
  {
    id: 'method-syntax',
    name: 'Method syntax',
    Panel: MethodSyntaxPanel,
    feature: 'method-syntax',
  },
  { id: 'sql', name: 'SQL', Panel: SqlPanel, feature: 'sql' },
  { id: 'javascript', name: 'JavaScript', Panel: JavaScriptPanel },
];

function selectTab(outputTab: string): void {
  useView.setState({ outputTab });
  if (outputTab === 'trace') ensureTraced();
}

export function OutputPane(): ReactNode {
  const { features } = languageOf(useWorkspace(state => state.document.language));
  const tabs = allTabs.filter(({ feature }) => !feature || features.includes(feature));
  const wanted = useView(state => state.outputTab);
  const selected = tabs.some(({ id }) => id === wanted) ? wanted : 'results';
  const javascript = useRun(state => state.javascript);
  const offered = offeredTabs(useSnippetFacts(), javascript);
  // The selected tab stays, so that typing never takes away what the user is looking at.
  const shown = tabs.filter(({ id }) => [selected, ...offered].includes(id));
  // There is room for one card above the results.
  const hasOpenEntry = useOpenEntry(state => state.operator !== undefined);
  useQuerySyntaxWatch();
  return (
    <div className="pane">
      {hasOpenEntry ? <OpenEntry /> : <ComparisonCard />}
      <Tabs
        className="pane output"
        selectedKey={selected}
        onSelectionChange={key => selectTab(String(key))}
      >
        <div className="pane-bar">
          <TabList className="output-tabs" aria-label="Output">
            {shown.map(({ id, name }) => (
              <Tab key={id} id={id}>
                {name}
              </Tab>
            ))}
          </TabList>
          <ExportRun />
        </div>
        <div className="pane-body">
          {shown.map(({ id, Panel }) => (
            // Results stay, so that their scroll, sorting and folding outlast a look elsewhere.
            <TabPanel key={id} id={id} className="layer" shouldForceMount={id === 'results'}>
              <LazyPanel>
                <Panel />
              </LazyPanel>
            </TabPanel>
          ))}
        </div>
        <OutcomeBar />
        <TimingPanel />
      </Tabs>
    </div>
  );
}
