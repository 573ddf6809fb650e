import { Copy, Download, RotateCw } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Header, Menu, MenuItem, MenuSection, Popover } from 'react-aria-components';
import {
  type FileFormat,
  type TextFormat,
  toFile,
  toText,
} from '../../../../dump/export/formats.ts';
import { omissionsOf } from '../../../../dump/export/omissions.ts';
import type { ExportMenuProps } from '../../../../dump/view/index.ts';
import { download, fileName } from '../../../ui/download.ts';
import { useWorkspace } from '../../../workspace/store.ts';
import { attempt } from './attempt.ts';
import './export-menu.css';

const files: [FileFormat, string][] = [
  ['csv', 'Save as CSV'],
  ['xlsx', 'Save as Excel (xlsx)'],
  ['json', 'Save as JSON'],
  ['md', 'Save as Markdown'],
];
const copies: [TextFormat, string][] = [
  ['csv', 'Copy as CSV'],
  ['tsv', 'Copy for a spreadsheet'],
  ['json', 'Copy as JSON'],
  ['md', 'Copy as Markdown'],
];

export default function ExportMenu(props: ExportMenuProps): ReactNode {
  const { node, label, limits, onShowMore, triggerRef, onClose } = props;
  const { notes, higherLimits } = useMemo(() => omissionsOf(node, limits), [node, limits]);

  async function save(format: FileFormat): Promise<string | undefined> {
    const title = label ?? useWorkspace.getState().document.title;
    const file = await toFile(node, format, title, notes);
    const isWhole = file.notes.length === 0;
    // The name is the one place where every format can say so.
    const name = fileName(isWhole ? title : `${title.slice(0, 80)} (partial)`, format);
    download(name, file.content);
    return isWhole ? undefined : `Saved ${name}. ${file.notes.join(' ')}`;
  }

  async function copy(format: TextFormat): Promise<string> {
    const text = toText(node, format, notes);
    try {
      await navigator.clipboard.writeText(text);
    } catch (cause) {
      throw new Error('The browser refused the clipboard. Save a file instead.', { cause });
    }
    return ['Copied.', ...notes].join(' ');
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
          <strong>This table is not complete.</strong> {notes.join(' ')}
        </div>
      )}
      <Menu
        className="menu"
        aria-label="Export"
        aria-describedby={notes.length > 0 ? 'export-notes' : undefined}
        autoFocus="first"
        onClose={onClose}
      >
        {higherLimits && onShowMore && (
          <MenuItem textValue="Read the rest" onAction={() => onShowMore(higherLimits)}>
            <RotateCw /> Read the rest first (runs the snippet again)
          </MenuItem>
        )}
        <MenuSection>
          <Header>File</Header>
          {files.map(([format, name]) => (
            <MenuItem
              key={format}
              textValue={name}
              onAction={() => void attempt(() => save(format))}
            >
              <Download /> {name}
            </MenuItem>
          ))}
        </MenuSection>
        <MenuSection>
          <Header>Clipboard</Header>
          {copies.map(([format, name]) => (
            <MenuItem
              key={format}
              textValue={name}
              onAction={() => void attempt(() => copy(format))}
            >
              <Copy /> {name}
            </MenuItem>
          ))}
        </MenuSection>
      </Menu>
    </Popover>
  );
}
