import { FileCode, FolderOpen, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, FileTrigger, type PressEvent } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { focusEditor } from '../editor/store.ts';
import { EmptyState, IconButton } from '../ui/controls.tsx';
import { createSnippet } from '../workspace/snippet-actions.ts';
import { withoutAttempts } from '../workspace/snippets/snippet.ts';
import { openSnippetId, useWorkspace } from '../workspace/store.ts';
import { SnippetRow } from './snippet-row.tsx';
import { openSnippetFiles } from '../files/snippet-files.ts';
import { languages } from '../languages/registry.ts';

const codeFileTypes = [...languages.flatMap(({ fileExtensions }) => fileExtensions), 'txt'].map(
  extension => `.${extension}`,
);

function startNewSnippet({ target }: PressEvent): void {
  // The editor may still be loading, and meanwhile a typed space would press the button again.
  (target as HTMLElement).blur();
  flushSync(createSnippet);
  focusEditor();
}

export function SnippetsPanel(): ReactNode {
  const snippets = withoutAttempts(useWorkspace(state => state.snippets));
  const openId = useWorkspace(state => openSnippetId(state.document));
  return (
    <>
      <div className="side-tools">
        <Button className="button" onPress={startNewSnippet}>
          <Plus /> New snippet
        </Button>
        <FileTrigger
          acceptedFileTypes={codeFileTypes}
          allowsMultiple
          onSelect={files => void openSnippetFiles([...(files ?? [])])}
        >
          <IconButton label="Open a .ts file" tooltip="Open .ts or .cs files" icon={FolderOpen} />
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
              <SnippetRow key={snippet.id} snippet={snippet} isOpen={snippet.id === openId} />
            ))}
          </ul>
        )}
      </div>
    </>
  );
}
