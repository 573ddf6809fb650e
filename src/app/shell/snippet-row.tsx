import { Copy, Download, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { focusEditor } from '../editor/store.ts';
import { languageOf } from '../languages/registry.ts';
import { sourceOf } from '../program/source.ts';
import { useView } from '../state/view.ts';
import { IconButton } from '../ui/controls.tsx';
import { openSnippet } from '../workspace/navigation.ts';
import { deleteSnippet, downloadSnippet, duplicateSnippet } from '../workspace/snippet-actions.ts';
import { type Snippet, withoutAttempts } from '../workspace/snippets/snippet.ts';
import { saveSnippet, useWorkspace } from '../workspace/store.ts';
import { TitleField } from '../workspace/title-field.tsx';

const rowId = (snippet: Snippet): string => `snippet-${snippet.id}`;

/** Focuses a snippet's row once it is drawn, or the editor if no such row shows. */
function focusRow(snippet: Snippet | undefined): void {
  requestAnimationFrame(() => {
    const row = snippet && document.getElementById(rowId(snippet));
    row?.focus();
    if (document.activeElement !== row) focusEditor();
  });
}

function deleteRow(snippet: Snippet): void {
  const listed = withoutAttempts(useWorkspace.getState().snippets);
  const index = listed.findIndex(({ id }) => id === snippet.id);
  deleteSnippet(snippet, () => focusRow(snippet));
  // Another snippet may have been opened in its place, but a phone should stay on the list.
  useView.setState({ pane: 'library' });
  focusRow(listed[index + 1] ?? listed[index - 1]);
}

interface SnippetRowProps {
  snippet: Snippet;
  isOpen: boolean;
}

/** Memoised, since every key that is typed changes the list. */
export const SnippetRow = memo(function SnippetRow(props: SnippetRowProps): ReactNode {
  const { snippet, isOpen } = props;
  const [isRenaming, setIsRenaming] = useState(false);
  const [extension] = languageOf(sourceOf(snippet).language).fileExtensions;
  // While the menu is open the page is inert, and the field could not take the focus.
  const renameOnceClosed = (): void => void requestAnimationFrame(() => setIsRenaming(true));

  if (isRenaming) {
    return (
      <li>
        <TitleField
          className="input"
          title={snippet.title}
          autoFocus
          onRename={title => saveSnippet({ ...snippet, title })}
          onFinish={() => {
            setIsRenaming(false);
            focusRow(snippet);
          }}
          onBlur={() => setIsRenaming(false)}
        />
      </li>
    );
  }
  return (
    <li>
      <Button
        id={rowId(snippet)}
        className="side-item"
        aria-current={isOpen}
        onPress={() => openSnippet(snippet)}
      >
        <span>{snippet.title}</span>
      </Button>
      <MenuTrigger>
        <IconButton label={`Actions for ${snippet.title}`} icon={Ellipsis} />
        <Popover className="popover" placement="bottom end">
          <Menu className="menu">
            <MenuItem textValue="Rename" onAction={renameOnceClosed}>
              <Pencil /> Rename
            </MenuItem>
            <MenuItem textValue="Duplicate" onAction={() => duplicateSnippet(snippet)}>
              <Copy /> Duplicate
            </MenuItem>
            <MenuItem textValue="Download" onAction={() => downloadSnippet(snippet)}>
              <Download /> Download as .{extension}
            </MenuItem>
            <MenuItem textValue="Delete" onAction={() => deleteRow(snippet)}>
              <Trash2 /> Delete
            </MenuItem>
          </Menu>
        </Popover>
      </MenuTrigger>
    </li>
  );
});
