import { type ReactNode, useMemo, useState } from 'react';
import { Button } from 'react-aria-components';
import { capture, defaultLimits } from '../../../dump/snapshot/index.ts';
import { SnapshotView } from '../../../dump/view/index.ts';
import { ModalDialog } from '../../ui/modal-dialog.tsx';
import type { Trial } from './check/trials.ts';

function DataSet({ name, rows }: { name: string; rows: unknown }): ReactNode {
  const { snapshot } = useMemo(
    () => capture(rows, { limits: defaultLimits, locate: () => [], onPatch: () => {} }),
    [rows],
  );
  return (
    <section className="trial-data">
      <h3>
        <code>{name}</code>
      </h3>
      <SnapshotView snapshot={snapshot} label={name} />
    </section>
  );
}

/** A wrong result on data that one cannot see would teach nothing. */
export function TrialData({ trial }: { trial: Trial }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button className="link-button" onPress={() => setOpen(true)}>
        Show that data
      </Button>
      {isOpen && (
        <ModalDialog title="The data of this check" onClose={() => setOpen(false)}>
          {trial.names.map(name => (
            <DataSet key={name} name={name} rows={trial.data?.[name]} />
          ))}
        </ModalDialog>
      )}
    </>
  );
}
