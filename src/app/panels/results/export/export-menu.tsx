import { Copy, Download, RotateCw, Square, SquareCheck } from 'lucide-react';
import { type ReactNode, use, useMemo, useState } from 'react';
import { Header, Menu, MenuItem, MenuSection, Popover } from 'react-aria-components';
import { type FileFormat, formatsOf, type TextFormat } from '../../../../dump/export/formats.ts';
import { omissionsOf } from '../../../../dump/export/omissions.ts';
import type { ExportMenuProps } from '../../../../dump/view/index.ts';
import { showMore } from '../../../run/commands.ts';
import { useWorkspace } from '../../../workspace/store.ts';
import { attempt } from './attempt.ts';
import { DumpOutputContext } from './dump-context.ts';
import { copyValue, saveValue } from './export-value.ts';
import './export-menu.css';

const saveLabels: Record<FileFormat, string> = {
  csv: 'Save as CSV',
  xlsx: 'Save as Excel (xlsx)',
  json: 'Save as JSON',
  md: 'Save as Markdown',
  xml: 'Save as XML',
  txt: 'Save as text',
};
const copyLabels: Record<TextFormat, string> = {
  csv: 'Copy as CSV',
  tsv: 'Copy for a spreadsheet',
  json: 'Copy as JSON',
  md: 'Copy as Markdown',
  xml: 'Copy as XML',
  txt: 'Copy as text',
};

export default function ExportMenu(props: ExportMenuProps): ReactNode {
  const { node, label, limits, triggerRef, onClose } = props;
  const dump = use(DumpOutputContext);
  const { notes, higherLimits } = useMemo(() => omissionsOf(node, limits), [node, limits]);
  const [isOnlyShown, setOnlyShown] = useState(false);
  const rest = dump && higherLimits && { dump, limits: higherLimits };
  const request = { node, limits, rest: isOnlyShown ? undefined : rest };
  const { files, copies } = formatsOf(node);

  function save(format: FileFormat): void {
    const title = label ?? useWorkspace.getState().document.title;
    void attempt(task => saveValue(request, format, title, task));
  }

  return (
    <Popover
      className="popover"
      placement="bottom end"
      triggerRef={triggerRef}
      isOpen
      onOpenChange={onClose}
      aria-label="Export"
    >
      {notes.length > 0 && (
        <div className="export-notes" id="export-notes">
          <strong>Not all of it is shown.</strong>{' '}
          {request.rest ? 'An export runs the snippet again to get the rest.' : notes.join(' ')}
        </div>
      )}
      <Menu
        className="menu"
        aria-label="Export"
        aria-describedby={notes.length > 0 ? 'export-notes' : undefined}
        autoFocus="first"
        onClose={onClose}
      >
        <MenuSection>
          <Header>File</Header>
          {files.map(format => (
            <MenuItem key={format} textValue={saveLabels[format]} onAction={() => save(format)}>
              <Download /> {saveLabels[format]}
            </MenuItem>
          ))}
        </MenuSection>
        <MenuSection>
          <Header>Clipboard</Header>
          {copies.map(format => (
            <MenuItem
              key={format}
              textValue={copyLabels[format]}
              onAction={() => void attempt(task => copyValue(request, format, task))}
            >
              <Copy /> {copyLabels[format]}
            </MenuItem>
          ))}
        </MenuSection>
        {rest && (
          <>
            <MenuSection
              selectionMode="multiple"
              shouldCloseOnSelect={false}
              selectedKeys={isOnlyShown ? ['only shown'] : []}
              onSelectionChange={() => setOnlyShown(!isOnlyShown)}
            >
              <Header>The rest</Header>
              <MenuItem id="only shown" textValue="Only what is shown">
                {isOnlyShown ? <SquareCheck /> : <Square />} Only what is shown
              </MenuItem>
            </MenuSection>
            <MenuItem
              textValue="Read the rest"
              onAction={() => showMore(rest.dump.ordinal, rest.limits)}
            >
              <RotateCw /> Read the rest into Results
            </MenuItem>
          </>
        )}
      </Menu>
    </Popover>
  );
}
