import { sampleFileName } from '../../../../../data/files/names.ts';
import type { FilesData } from '../../../../../sandbox/packs/files/install.ts';
import type { RunContext } from '../../../../../sandbox/worker/language-runtime.ts';
import { host } from '../../core/host.ts';
import { databaseBytes } from './databases.ts';
import { disk } from './disk.ts';
import { noteUnflushed } from './file-stream.ts';
import './index.ts';
import { defineFiles } from './typed-files.ts';

/** Workers have it, so a file is read only if the program opens it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const maxDownloads = 20;

function offerWrittenFiles({ report }: RunContext): void {
  noteUnflushed();
  const written = [...disk().written].flatMap(([path, content]) =>
    content ? { path, content } : [],
  );
  for (const { path, content } of written.slice(0, maxDownloads)) {
    const name = path.split(/[\\/]/).at(-1) as string;
    report({ kind: 'file', name, content: new Blob([content.bytes as BlobPart]) });
  }
  if (written.length > maxDownloads)
    host().note(
      `The program wrote ${written.length} files. The first ${maxDownloads} can be downloaded.`,
    );
}

export async function install(context: RunContext, { used, all = [] }: FilesData): Promise<void> {
  const contents = new Map<string, string>();
  for (const { name, kind, content } of used)
    if (kind === 'sqlite') databaseBytes.set(name, new Uint8Array(await content.arrayBuffer()));
    else contents.set(name, await content.text());
  defineFiles(
    all.filter(({ name }) => name !== sampleFileName),
    contents,
  );

  disk().given = all.map(({ name, fileName, original }) => ({
    name,
    fileName,
    read: () => new Uint8Array(new FileReaderSync().readAsArrayBuffer(original)),
  }));
  context.onEnd(() => offerWrittenFiles(context));
}
