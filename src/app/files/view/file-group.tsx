import {
  Download,
  Ellipsis,
  Pencil,
  Play,
  RefreshCw,
  Settings2,
  Table2,
  Trash2,
} from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { IconButton } from '../../ui/controls.tsx';
import { download } from '../../ui/download.ts';
import { ModalDialog } from '../../ui/modal-dialog.tsx';
import { SideGroup } from '../../ui/side-group.tsx';
import { openSnippet } from '../../workspace/navigation.ts';
import { addSnippet, useWorkspace } from '../../workspace/store.ts';
import { removeFile, renameFile } from '../actions.ts';
import type { DataFile } from '../../data/files/data-file.ts';
import { sampleFileName } from '../../data/files/names.ts';
import { spellFileName, useFiles } from '../store.ts';
import { hasNewerReader } from '../read/reader-versions.ts';
import { mergeChoices } from '../choices.ts';
import { describeDetection, describeSize } from './describe.ts';
import { FieldList } from './field-list.tsx';
import { NameDialog } from './name-dialog.tsx';
import { NoteList } from './note-list.tsx';
import { Preview, Problem } from './preview.tsx';
import { SettingsDialog } from './settings-dialog.tsx';
import { useRereading } from './use-rereading.ts';
import { languageOf } from '../../languages/registry.ts';
import { defaultLanguageId } from '../../program/source.ts';
import { useDisplay } from '../../languages/use-display.ts';

type DialogName = 'rows' | 'settings' | 'rename';

interface FileMenuProps {
  file: DataFile;
  isOwn: boolean;
  onOpen(dialog: DialogName): void;
}

function FileMenu({ file, isOwn, onOpen }: FileMenuProps): ReactNode {
  return (
    <MenuTrigger>
      <IconButton label={`Actions for files.${file.name}`} icon={Ellipsis} />
      <Popover className="popover" placement="bottom end">
        <Menu className="menu">
          <MenuItem textValue="Show rows" onAction={() => onOpen('rows')}>
            <Table2 /> Show rows
          </MenuItem>
          <MenuItem textValue="Download" onAction={() => download(file.fileName, file.original)}>
            <Download /> Download the original
          </MenuItem>
          {isOwn && (
            <>
              <MenuItem textValue="Rename" onAction={() => onOpen('rename')}>
                <Pencil /> Rename
              </MenuItem>
              <MenuItem textValue="Remove" onAction={() => removeFile(file)}>
                <Trash2 /> Remove
              </MenuItem>
            </>
          )}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}

export function FileGroup({ file }: { file: DataFile }): ReactNode {
  const { id, name, fileName, parts, notes } = file;
  const isNewest = useFiles(state => state.newestId === id);
  const isUnsaved = useFiles(state => state.unsavedIds.includes(id));
  const { choices, fraction, problem, choose } = useRereading(file);
  const [dialog, setDialog] = useState<DialogName>();
  const close = (): void => setDialog(undefined);
  const open = useWorkspace(state => state.document.language);
  const language = languageOf(open).features.includes(file.kind === 'sqlite' ? 'sql' : 'files')
    ? open
    : defaultLanguageId;
  const display = useDisplay(language);
  const isOwn = name !== sampleFileName;
  const spelled = spellFileName(name, display);

  return (
    <SideGroup
      title={<code>files.{spelled}</code>}
      note={describeSize(file)}
      defaultExpanded={isNewest}
    >
      <div className="data-set">
        <p className="file-hint">
          {fileName}: {describeDetection(file)}
        </p>
        <NoteList
          notes={isUnsaved ? ['Not stored: it lasts for this visit.', ...notes] : notes}
          onChoose={added => choose(mergeChoices(choices, added))}
        />
        {hasNewerReader(file) && (
          <div className="file-outdated">
            <p className="file-hint">
              An older version of LINQ Lab read this file. Reading it again may correct its rows and
              types.
            </p>
            <Button className="button" onPress={() => choose(choices)}>
              <RefreshCw /> Read again
            </Button>
          </div>
        )}
        {fraction !== undefined && <progress aria-label="Reading" value={fraction} />}
        {problem && <Problem text={problem} />}
        {parts.map((part, index) => (
          <Fragment key={index}>
            {part.name && <h3 className="file-part">{part.name}</h3>}
            <FieldList fields={part.fields} elements={part.elements} />
          </Fragment>
        ))}
        <div className="file-actions">
          <Button
            className="button"
            onPress={() =>
              openSnippet(
                addSnippet(name, {
                  code: display?.firstQuery?.({ ...file, name: spelled }) ?? '',
                  language,
                }),
              )
            }
          >
            <Play /> Query
          </Button>
          {isOwn && (file.kind !== 'sqlite' || file.settings.columnFormats) && (
            <IconButton
              label={`Change how files.${name} is read`}
              icon={Settings2}
              onPress={() => setDialog('settings')}
            />
          )}
          <FileMenu file={file} isOwn={isOwn} onOpen={setDialog} />
        </div>
      </div>
      {dialog === 'rows' && (
        <ModalDialog title={`files.${name}`} onClose={close}>
          <Preview file={file} rows={1000} />
        </ModalDialog>
      )}
      {dialog === 'settings' && <SettingsDialog file={file} onClose={close} />}
      {dialog === 'rename' && (
        <NameDialog
          title={`Rename files.${name}`}
          action="Rename"
          initialName={name}
          fileId={id}
          onSubmit={newName => void renameFile(file, newName)}
          onClose={close}
        />
      )}
    </SideGroup>
  );
}
