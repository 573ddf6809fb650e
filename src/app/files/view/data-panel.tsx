import { Table2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Button } from 'react-aria-components';
import { capture, defaultLimits } from '../../../dump/snapshot/index.ts';
import { SnapshotView } from '../../../dump/view/index.ts';
import { useDisplay } from '../../languages/use-display.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { ModalDialog } from '../../ui/modal-dialog.tsx';
import { SideGroup } from '../../ui/side-group.tsx';
import { FieldList } from './field-list.tsx';
import { FileSection } from './file-section.tsx';
import { bundledData, type DataSet } from '../../data/catalog.ts';
import './data-panel.css';

function Rows({ name, rows }: Pick<DataSet, 'name' | 'rows'>): ReactNode {
  const snapshot = useMemo(() => {
    const limits = { ...defaultLimits, rows: rows.length };
    return capture(rows, { limits, locate: () => [], onPatch: () => {} }).snapshot;
  }, [rows]);
  return <SnapshotView snapshot={snapshot} label={name} />;
}

function DataSetGroup({ name, row, rows }: DataSet): ReactNode {
  const [showsRows, setShowsRows] = useState(false);
  const fields = row.kind === 'record' ? row.fields : [{ name: '', type: row }];

  return (
    <SideGroup title={<code>{name}</code>} note={`${rows.length.toLocaleString('en')} rows`}>
      <div className="data-set">
        <FieldList fields={fields} />
        <Button className="button" onPress={() => setShowsRows(true)}>
          <Table2 /> Show rows
        </Button>
      </div>
      {showsRows && (
        <ModalDialog title={name} onClose={() => setShowsRows(false)}>
          <Rows name={name} rows={rows} />
        </ModalDialog>
      )}
    </SideGroup>
  );
}

export function DataPanel(): ReactNode {
  const [{ collections, shop }] = useState(bundledData);
  const display = useDisplay(useWorkspace(state => state.document.language));
  const [employees] = display?.spellNames?.(['employees']) ?? ['employees'];
  const groups = (sets: DataSet[]): ReactNode =>
    sets.map(set => <DataSetGroup key={set.name} {...set} />);

  return (
    <div className="side-scroll">
      <FileSection />
      <h2 className="side-heading">Small collections</h2>
      <p className="side-note">
        Every snippet has these lists, fresh for each run. They are teaching values, not facts about
        films or people.
      </p>
      {groups(collections)}
      <h2 className="side-heading">A made-up shop</h2>
      {groups(shop)}
      <h2 className="side-heading">In a database</h2>
      <p className="side-note">
        <code>db</code> has all of these as SQLite tables, such as <code>db.{employees}</code>. In
        SQL, their nested lists are the tables <code>studentSubjects</code> and{' '}
        <code>orderLines</code>.
      </p>
    </div>
  );
}
