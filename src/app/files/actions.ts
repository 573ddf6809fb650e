import { languageOf } from '../languages/registry.ts';
import { useView } from '../state/view.ts';
import { notify } from '../ui/notices.ts';
import { useWorkspace } from '../workspace/store.ts';
import { carrySettings } from './carry-settings.ts';
import { enqueue } from './read-queue.ts';
import type { DataFile, Settings } from '../data/files/data-file.ts';
import { freeName, nameFor } from '../data/files/names.ts';
import { counted } from './read/message-text.ts';
import { changeFiles, spellFileName, useFiles } from './store.ts';
import { readInWorker, type TaskOptions } from './tasks.ts';

const maxMegabytes = 100;

const findFile = (id: string): DataFile | undefined =>
  useFiles.getState().files.find(file => file.id === id);

const save = (file: DataFile): Promise<void> => changeFiles(new Map([[file.id, file]]));

// `crypto.randomUUID` is missing on a page served over plain HTTP.
const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

const notesRemark = ({ notes }: Pick<DataFile, 'notes'>): string =>
  notes.length > 0 ? ` See ${counted(notes.length, 'note')} in the Data panel.` : '';

/** Gives the newer file the old one's name and settings. */
async function replaceFile(oldId: string, newerId: string): Promise<void> {
  const [old, newer] = [findFile(oldId), findFile(newerId)];
  if (!old || !newer) return;
  const { original, fileName } = newer;
  const key = `replaced ${oldId}`;
  const undo = (): void => void changeFiles(new Map([old, newer].map(file => [file.id, file])));

  await enqueue(fileName, async (signal, onProgress) => {
    try {
      const { file, keepsLayout } = await carrySettings(old, newer, choices =>
        readInWorker({ original, fileName, choices }, { signal, onProgress }),
      );
      if (signal.aborted || !findFile(newerId)) return;
      const changes = new Map<string, DataFile | undefined>([[oldId, undefined]]);
      void changeFiles(changes.set(newerId, { ...newer, ...file, name: old.name }));
      const misfit = keepsLayout ? '' : ' Some of its settings did not fit the new file.';
      const text = `Replaced files.${old.name}.${misfit}${notesRemark(file)}`;
      notify({ key, tone: 'info', text, action: { label: 'Undo', perform: undo } });
    } catch (error) {
      if (signal.aborted) return;
      const text = `files.${old.name} was not replaced. ${(error as Error).message}`;
      notify({ key, tone: 'problem', text });
    }
  });
}

async function announce(added: DataFile, wantedName: string): Promise<void> {
  const { id, name, fileName } = added;
  const language = languageOf(useWorkspace.getState().document.language);
  const display = await language.loadDisplay().catch(() => undefined);
  const namesake = useFiles
    .getState()
    .files.find(file => file.name === wantedName && file.id !== id);
  const reason =
    name === wantedName ? '' : `: files.${spellFileName(wantedName, display)} is taken`;
  notify({
    key: `added ${id}`,
    tone: 'info',
    text: `Added “${fileName}” as files.${spellFileName(name, display)}${reason}.${notesRemark(added)}`,
    action: namesake && { label: 'Replace', perform: () => void replaceFile(namesake.id, id) },
  });
}

/** Reads and stores a file, or says why not. Never overwrites another. */
export function addFile(source: File, wantedName = nameFor(source.name)): Promise<void> {
  const fileName = source.name;
  useView.setState({ sideTab: 'data', showsSidebar: true, pane: 'library' });

  return enqueue(fileName, async (signal, onProgress) => {
    try {
      if (source.size > maxMegabytes * 2 ** 20) {
        throw new Error(`A data file may have at most ${maxMegabytes} MB.`);
      }
      const task = { original: source, fileName, choices: {} };
      const reading = await readInWorker(task, { signal, onProgress });
      const name = freeName(wantedName, useFiles.getState().files);
      const file = { ...reading, id: newId(), name, fileName, choices: {} };
      useFiles.setState({ newestId: file.id });
      await save(file);
      void announce(findFile(file.id) ?? file, wantedName);
    } catch (error) {
      if (signal.aborted) return;
      const text = `“${fileName}” was not added. ${(error as Error).message}`;
      notify({ key: `file ${fileName}`, tone: 'problem', text });
    }
  });
}

export function addText(text: string, name = 'pasted'): Promise<void> {
  return addFile(new File([text], `${name}.txt`), name);
}

/** Reads a file's original bytes anew. If that fails, it rejects and the file stays as it was. */
export async function rereadFile(
  { id, original, fileName }: DataFile,
  choices: Settings,
  options: TaskOptions,
): Promise<void> {
  const reading = await readInWorker({ original, fileName, choices }, options);
  const current = findFile(id);
  if (current) await save({ ...current, ...reading, choices });
}

export const renameFile = (file: DataFile, name: string): Promise<void> => save({ ...file, name });

export function removeFile(file: DataFile): void {
  void changeFiles(new Map([[file.id, undefined]]));
  notify({
    key: `removed ${file.id}`,
    tone: 'info',
    text: `Removed files.${file.name}.`,
    action: { label: 'Undo', perform: () => void save(file) },
  });
}
