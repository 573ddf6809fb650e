import { Copy, Download, Ellipsis, FileCode, FolderOpen, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, FileTrigger, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { EmptyState, IconButton } from '../ui/controls.tsx';
import { openSnippet } from '../workspace/navigation.ts';
import {
  createSnippet,
  deleteSnippet,
  downloadSnippet,
  duplicateSnippet,
} from '../workspace/snippet-actions.ts';
import { type Snippet, withoutAttempts } from '../workspace/snippets/snippet.ts';
import { openSnippetId, saveSnippet, useWorkspace } from '../workspace/store.ts';
import { TitleField } from '../workspace/title-field.tsx';
import { openSnippetFiles } from '../files/snippet-files.ts';
import { languages } from '../languages/registry.ts';

const codeFileTypes = [...languages.flatMap(({ fileExtensions }) => fileExtensions), 'txt'].map(
  extension => `.${extension}`,
);

function SnippetRow({ snippet }: { snippet: Snippet }): ReactNode {
  const isOpen = useWorkspace(state => openSnippetId(state.document) === snippet.id);
  const [renaming, setRenaming] = useState(false);
  // While the menu is open the page is inert, and the field could not take the focus.
  const renameOnceClosed = (): void => void requestAnimationFrame(() => setRenaming(true));

  if (renaming) {
    return (
      <TitleField
        className="input"
        title={snippet.title}
        autoFocus
        onRename={title => saveSnippet({ ...snippet, title })}
        onDone={() => setRenaming(false)}
      />
    );
  }
  return (
    <>
      <Button className="side-item" aria-current={isOpen} onPress={() => openSnippet(snippet)}>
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
              <Download /> Download as .ts
            </MenuItem>
            <MenuItem textValue="Delete" onAction={() => deleteSnippet(snippet)}>
              <Trash2 /> Delete
            </MenuItem>
          </Menu>
        </Popover>
      </MenuTrigger>
    </>
  );
}

export function SnippetsPanel(): ReactNode {
  const snippets = withoutAttempts(useWorkspace(state => state.snippets));
  return (
    <>
      <div className="side-tools">
        <Button className="button" onPress={createSnippet}>
          <Plus /> New snippet
        </Button>
        <FileTrigger
          acceptedFileTypes={codeFileTypes}
          allowsMultiple
          onSelect={files => void openSnippetFiles([...(files ?? [])])}
        >
          <IconButton label="Open a .ts file" icon={FolderOpen} />
        </FileTrigger>
      </div>
      <div className="side-scroll">
        {snippets.length === 0 ? (
          <EmptyState icon={FileCode} title="No snippets yet">
            Start a new one, or change any sample. It is saved in this browser as you type.
          </EmptyState>
        ) : (
          <ul className="side-list">
            {snippets.map(snippet => (
              <li key={snippet.id}>
                <SnippetRow snippet={snippet} />
              </li>
            ))}
          </ul>
        )}
      </div>
    </>
  );
}
