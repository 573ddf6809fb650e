import { FileUp } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { addFile } from '../files/actions.ts';
import { fileInput } from '../files/file-input.ts';
import './file-drop.css';
import { languageOfFile, openSnippetFiles } from '../files/snippet-files.ts';

function receive(files: FileList | null | undefined): void {
  const all = [...(files ?? [])];
  void openSnippetFiles(all.filter(file => languageOfFile(file)));
  for (const file of all) if (!languageOfFile(file)) void addFile(file);
}

/** Takes files that are dropped anywhere, and tells whether one is being dragged over the page. */
function useFileDrop(): boolean {
  const [isDragging, setIsDragging] = useState(false);

  useEffect(() => {
    const controller = new AbortController();
    // `dragenter` of the next element fires before `dragleave` of the last, so the two are counted.
    let depth = 0;
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Or else the editor would insert the file's name, and the browser would leave the page.
      event.preventDefault();
      event.stopPropagation();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth = Math.max(0, depth - 1);
      if (event.type === 'drop') {
        depth = 0;
        receive(event.dataTransfer.files);
      }
      setIsDragging(depth > 0);
    };
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { capture: true, signal: controller.signal });
    }
    return () => controller.abort();
  }, []);

  return isDragging;
}

export function FileDrop(): ReactNode {
  const isDragging = useFileDrop();
  return (
    <>
      <input
        ref={fileInput}
        type="file"
        aria-label="Add data file"
        hidden
        multiple
        accept=".csv,.tsv,.tab,.psv,.txt,.json,.jsonl,.ndjson,.xlsx,.xlsm,.xml,.sqlite,.sqlite3,.db,.db3"
        onChange={({ currentTarget }) => {
          receive(currentTarget.files);
          // So that the same file can be picked again.
          currentTarget.value = '';
        }}
      />
      {isDragging && (
        <div className="file-drop">
          <div>
            <FileUp />
            <strong>Drop to query it</strong>
            The file stays in this browser.
          </div>
        </div>
      )}
    </>
  );
}
