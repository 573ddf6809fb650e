import { type ReactNode, useMemo, useState } from 'react';
import { Button } from 'react-aria-components';
import { Switch } from '../../ui/controls.tsx';
import { ModalDialog } from '../../ui/modal-dialog.tsx';
import type { DataFile, Settings } from '../../data/files/data-file.ts';
import { mergeChoices, withDelimiter, withTable } from '../choices.ts';
import { delimiterLabels, encodingLabels, quoteLabels, switchLabels } from './labels.ts';
import { DatabaseFields } from './database-fields.tsx';
import { NoteList } from './note-list.tsx';
import { Preview, Problem } from './preview.tsx';
import { Choice, TableFields } from './settings-fields.tsx';
import { useRereading } from './use-rereading.ts';

export function SettingsDialog({ file, onClose }: { file: DataFile; onClose(): void }): ReactNode {
  const { choices, fraction, problem, choose } = useRereading(file);
  const [pickedSheet, setSheet] = useState(0);
  // Reading whole sheets can leave fewer parts.
  const sheet = Math.min(pickedSheet, file.parts.length - 1);
  const settings = { ...file.settings, ...choices };
  const { encoding, delimiter, quote } = settings;
  const table = withTable(file.settings, sheet, choices.tables?.[sheet] ?? {}).tables?.[sheet];
  const tables = useMemo(() => file.tables?.slice(sheet, sheet + 1), [file.tables, sheet]);

  return (
    <ModalDialog title={`How files.${file.name} is read`} onClose={onClose}>
      <div className="file-form" data-wide>
        <div className="file-fields">
          {encoding && (
            <Choice
              label="Encoding"
              options={encodingLabels}
              value={encoding}
              onChange={encoding => choose({ ...choices, encoding })}
            />
          )}
          {delimiter && (
            <Choice
              label="Separator"
              options={delimiterLabels}
              value={delimiter}
              onChange={delimiter => choose(withDelimiter(choices, delimiter))}
            />
          )}
          {quote !== undefined && (
            <Choice
              label="Quotes"
              options={quoteLabels}
              value={quote}
              onChange={quote => choose({ ...choices, quote: quote as Settings['quote'] })}
            />
          )}
          {switchLabels.map(
            ([key, label]) =>
              settings[key] !== undefined && (
                <Switch
                  key={key}
                  label={label}
                  isSelected={settings[key]}
                  onChange={isOn => choose({ ...choices, [key]: isOn })}
                />
              ),
          )}
          {file.parts.length > 1 && (
            <Choice
              label={file.tables ? 'Table' : 'Sheet'}
              options={Object.fromEntries(file.parts.map(({ name = '' }, index) => [index, name]))}
              value={String(sheet)}
              onChange={index => setSheet(Number(index))}
            />
          )}
        </div>
        {file.settings.tables && table && (
          <TableFields
            part={file.parts[sheet]}
            settings={table}
            onChange={change => choose(withTable(choices, sheet, change))}
          />
        )}
        {tables && (
          <DatabaseFields
            table={tables[0]}
            formats={{ ...file.settings.columnFormats, ...choices.columnFormats }}
            onChange={added => choose(mergeChoices(choices, added))}
          />
        )}
        <div className="file-actions">
          <Button className="button" onPress={() => choose({})}>
            Detect everything again
          </Button>
          {fraction !== undefined && <progress aria-label="Reading" value={fraction} />}
        </div>
        {problem && <Problem text={problem} />}
        <NoteList notes={file.notes} onChoose={added => choose(mergeChoices(choices, added))} />
        <Preview file={{ ...file, tables }} rows={10} />
      </div>
    </ModalDialog>
  );
}
