import { type ReactNode, useMemo, useState } from 'react';
import { Button } from 'react-aria-components';
import { capture, defaultLimits } from '../../../dump/snapshot/index.ts';
import { SnapshotView } from '../../../dump/view/index.ts';
import type { Display } from '../../languages/language.ts';
import { useDisplay } from '../../languages/use-display.ts';
import type { LanguageId } from '../../program/source.ts';
import { ModalDialog } from '../../ui/modal-dialog.tsx';
import type { Trial } from './check/trials.ts';

function withFieldNames(value: unknown, spell: Display['spellNames']): unknown {
  if (!spell || value === null || typeof value !== 'object' || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map(item => withFieldNames(item, spell));
  const names = spell(Object.keys(value));
  return Object.fromEntries(
    Object.values(value).map((field, index) => [names[index], withFieldNames(field, spell)]),
  );
}

interface DataSetProps {
  name: string;
  rows: unknown;
  language: LanguageId;
}

function DataSet({ name, rows, language }: DataSetProps): ReactNode {
  const spell = useDisplay(language)?.spellNames;
  const { snapshot } = useMemo(
    () =>
      capture(withFieldNames(rows, spell), {
        limits: defaultLimits,
        locate: () => [],
        onPatch: () => {},
      }),
    [rows, spell],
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
export function TrialData({ trial, language }: { trial: Trial; language: LanguageId }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button className="link-button" onPress={() => setOpen(true)}>
        Show that data
      </Button>
      {isOpen && (
        <ModalDialog title="The data of this check" onClose={() => setOpen(false)}>
          {trial.names.map(name => (
            <DataSet key={name} name={name} rows={trial.data?.[name]} language={language} />
          ))}
        </ModalDialog>
      )}
    </>
  );
}
