import { type ReactNode, useEffect, useState } from 'react';
import type { Snapshot } from '../../../dump/snapshot/index.ts';
import { SnapshotView } from '../../../dump/view/index.ts';
import type { DataFile } from '../../data/files/data-file.ts';
import { previewInWorker } from '../tasks.ts';

/** The first rows of a file, as a snippet gets them. */
export function Preview({ file, rows }: { file: DataFile; rows: number }): ReactNode {
  const { kind, content, tables, name } = file;
  const [shown, setShown] = useState<Snapshot | Error>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    previewInWorker({ kind, content, tables }, rows, signal).then(
      setShown,
      (error: Error) => signal.aborted || setShown(error),
    );
    return () => controller.abort();
  }, [kind, content, tables, rows]);

  if (shown === undefined) return <p className="file-hint">Loading the rows…</p>;
  if (shown instanceof Error) return <Problem text={shown.message} />;
  return <SnapshotView snapshot={shown} label={name} />;
}

export function Problem({ text }: { text: string }): ReactNode {
  return (
    <p className="callout" data-tone="danger" role="alert">
      {text}
    </p>
  );
}
