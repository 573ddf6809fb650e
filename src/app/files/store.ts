import { create } from 'zustand';
import { sampleFileName } from '../data/files/names.ts';
import type { Display } from '../languages/language.ts';
import { notify } from '../ui/notices.ts';
import { Connection } from '../state/connection.ts';
import { requestPersistentStorage } from '../state/persistent-storage.ts';
import { describeStorageProblem } from '../state/storage-problem.ts';
import type { DataFile, FileDescription } from '../data/files/data-file.ts';
import {
  applyChanges,
  type Changes,
  openFileDatabase,
  readFiles,
  writeChanges,
} from './database.ts';

interface FilesState {
  files: DataFile[];
  /** The files that the browser would not store as they are now. They last for this visit. */
  unsavedIds: string[];
  /** The file that was last added in this tab. */
  newestId?: string;
}

export const useFiles = create<FilesState>(() => ({ files: [], unsavedIds: [] }));

const connection = new Connection(() => openFileDatabase(() => void refresh()));
let otherTabs: BroadcastChannel | undefined;
let stored: DataFile[] = [];
/** Changes that are being written, or that the browser refused. */
const unwritten = new Map<string, DataFile | undefined>();
const refused = new WeakSet<DataFile>();

function publish(): void {
  const files = applyChanges(stored, unwritten);
  const unsavedIds = [...unwritten.values()].flatMap(file =>
    file && refused.has(file) ? [file.id] : [],
  );
  useFiles.setState({ files, unsavedIds });
}

async function refresh(): Promise<void> {
  try {
    stored = await connection.use(readFiles);
  } catch {
    // Refused storage is reported when there is something to store.
  }
  publish();
}

/** Reads the list of stored files, whose contents stay on disk. Never rejects. */
export async function loadFiles(): Promise<void> {
  otherTabs = new BroadcastChannel('linq-lab-files');
  otherTabs.onmessage = () => void refresh();
  await refresh();
}

/** Takes effect at once, and lasts for this visit even if it cannot be stored. Never rejects. */
export async function changeFiles(changes: Changes): Promise<void> {
  for (const [id, file] of changes) unwritten.set(id, file);
  publish();
  try {
    await connection.use(database => writeChanges(database, changes));
    requestPersistentStorage();
    stored = applyChanges(stored, changes);
    for (const [id, file] of changes) if (unwritten.get(id) === file) unwritten.delete(id);
    otherTabs?.postMessage(null);
  } catch (error) {
    const kept = [...changes.values()].filter(file => file !== undefined);
    for (const file of kept) refused.add(file);
    const outcome = kept[0]
      ? `files.${kept[0].name} works as it is now until you close or reload this tab.`
      : 'The file will be back on your next visit.';
    const text = `${describeStorageProblem(error)} ${outcome}`;
    notify({ key: 'file storage', tone: 'problem', text });
  }
  await refresh();
}

export function describeFiles(): FileDescription[] {
  return useFiles
    .getState()
    .files.map(({ name, fileName, kind, type }) => ({ name, fileName, kind, type }));
}

/** What a language calls a file. Two names that it would spell alike are told apart by their order. */
export function spellFileName(name: string, display: Display | undefined): string {
  const names = [sampleFileName, ...useFiles.getState().files.map(file => file.name)];
  return display?.spellNames?.(names)[names.indexOf(name)] ?? name;
}
