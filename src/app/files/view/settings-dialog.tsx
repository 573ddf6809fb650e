import { type ReactNode, useState } from 'react';
import { Button } from 'react-aria-components';
import { Switch } from '../../ui/controls.tsx';
import { ModalDialog } from '../../ui/modal-dialog.tsx';
import type { DataFile } from '../../data/files/data-file.ts';
import { mergeChoices, withDelimiter, withTable } from '../choices.ts';
import { delimiterLabels, encodingLabels } from './labels.ts';
import { NoteList } from './note-list.tsx';
import { Preview, Problem } from './preview.tsx';
import { Choice, TableFields } from './settings-fields.tsx';
import { useRereading } from './use-rereading.ts';

export function SettingsDialog({ file, onClose }: { file: DataFile; onClose(): void }): ReactNode {
  const { choices, fraction, problem, choose } = useRereading(file);
  const [sheet, setSheet] = useState(0);
  const { encoding, delimiter, readsDates } = { ...file.settings, ...choices };
  const table = withTable(file.settings, sheet, choices.tables?.[sheet] ?? {}).tables?.[sheet];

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
          {readsDates !== undefined && (
            <Switch
              label="Read ISO dates as dates"
              isSelected={readsDates}
              onChange={readsDates => choose({ ...choices, readsDates })}
            />
          )}
          {file.parts.length > 1 && (
            <Choice
              label="Sheet"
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
        <div className="file-actions">
          <Button className="button" onPress={() => choose({})}>
            Detect everything again
          </Button>
          {fraction !== undefined && <progress aria-label="Reading" value={fraction} />}
        </div>
        {problem && <Problem text={problem} />}
        <NoteList notes={file.notes} onChoose={added => choose(mergeChoices(choices, added))} />
        <Preview file={file} rows={10} />
      </div>
    </ModalDialog>
  );
}
