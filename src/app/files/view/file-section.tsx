import { ClipboardPaste, Plus, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from 'react-aria-components';
import { IconButton } from '../../ui/controls.tsx';
import { addFile, addText } from '../actions.ts';
import { type PendingRead, useReadQueue } from '../read-queue.ts';
import { readSampleFile } from '../bundled/sample-file.ts';
import type { DataFile } from '../../data/files/data-file.ts';
import { fileInput } from '../file-input.ts';
import { useFiles } from '../store.ts';
import { FileGroup } from './file-group.tsx';
import { PasteDialog } from './paste-dialog.tsx';
import './files.css';

function receivePaste({ target, clipboardData }: ClipboardEvent): void {
  const elsewhere = 'input, textarea, .monaco-editor, [role=dialog]';
  if (!clipboardData || (target instanceof Element && target.closest(elsewhere))) return;
  const text = clipboardData.getData('text/plain');
  // Beside the text of its cells, a spreadsheet copies a picture of them.
  const files = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
  for (const file of files) void addFile(file);
  if (files.length === 0 && text.trim()) void addText(text);
}

function PendingReadRow({ fileName, fraction, cancel }: PendingRead): ReactNode {
  return (
    <div className="file-pending">
      <label>
        Reading {fileName}
        <progress value={fraction || undefined} />
      </label>
      <IconButton label={`Cancel reading ${fileName}`} icon={X} onPress={cancel} />
    </div>
  );
}

/** The part of the Data panel that lists files, and takes new ones. */
export function FileSection(): ReactNode {
  const files = useFiles(state => state.files);
  const pendingReads = useReadQueue(state => state.pendingReads);
  const [isPasting, setIsPasting] = useState(false);
  const [sample, setSample] = useState<DataFile>();

  useEffect(() => {
    void readSampleFile().then(setSample);
    addEventListener('paste', receivePaste);
    return () => removeEventListener('paste', receivePaste);
  }, []);

  return (
    <>
      <h2 className="side-heading">Files</h2>
      <p className="side-note">
        Drop CSV, TSV, JSON, JSON Lines, .xlsx, XML or SQLite anywhere on the page. Your files never
        leave this browser.
      </p>
      <div className="file-actions file-tools">
        <Button className="button" onPress={() => fileInput.current?.click()}>
          <Plus /> Add a file
        </Button>
        <Button className="button" onPress={() => setIsPasting(true)}>
          <ClipboardPaste /> Paste
        </Button>
      </div>
      {pendingReads.map(read => (
        <PendingReadRow key={read.id} {...read} />
      ))}
      {[...files, ...(sample ? [sample] : [])].map(file => (
        <FileGroup key={file.id} file={file} />
      ))}
      {isPasting && <PasteDialog onClose={() => setIsPasting(false)} />}
    </>
  );
}
