import { isOversized, maxSnippetBytes, sizeLimitText } from '../program/size-limit.ts';
import { welcomeSample } from '../content/samples.ts';
import { download, fileName } from '../ui/download.ts';
import { notify } from '../ui/notices.ts';
import { decodeText } from '../files/read/text.ts';
import { sampleHash } from './links.ts';
import { openHash, openSnippet } from './navigation.ts';
import { type Snippet, withoutAttempts } from './snippets/snippet.ts';
import {
  addSnippet,
  findSnippet,
  openSnippetId,
  removeSnippet,
  replaceCode,
  saveSnippet,
  untitled,
  useWorkspace,
} from './store.ts';

export function createSnippet(): void {
  openSnippet(addSnippet(untitled, ''));
}

export function duplicateSnippet({ title, code }: Snippet): void {
  openSnippet(addSnippet(`${title} (copy)`, code));
}

export function deleteSnippet(snippet: Snippet): void {
  const wasOpen = openSnippetId(useWorkspace.getState().document) === snippet.id;
  removeSnippet(snippet.id);
  if (wasOpen) {
    const [next] = withoutAttempts(useWorkspace.getState().snippets);
    if (next) openSnippet(next);
    else openHash(sampleHash(welcomeSample.id));
  }

  const restore = (): void => {
    const restored = saveSnippet(snippet);
    if (wasOpen) openSnippet(restored);
  };
  notify({
    key: `deleted ${snippet.id}`,
    tone: 'info',
    text: `Deleted “${snippet.title}”.`,
    action: { label: 'Undo', perform: restore },
  });
}

/** Puts an exercise's starter back. What was there moves to My snippets. */
export function startOver(starter: string): void {
  const { title, code } = useWorkspace.getState().document;
  if (code === starter) return;
  const { id, title: keptAs } = addSnippet(`${title} (earlier attempt)`, code);
  replaceCode(starter);

  const open = (): void => {
    const kept = findSnippet(id);
    if (kept) openSnippet(kept);
  };
  notify({
    key: 'started over',
    tone: 'info',
    text: `Your code is kept in My snippets, as “${keptAs}”.`,
    action: { label: 'Open it', perform: open },
  });
}

export function downloadSnippet({ title, code }: Pick<Snippet, 'title' | 'code'>): void {
  download(fileName(title, 'ts'), new Blob([code], { type: 'text/plain' }));
}

async function readCode(file: File): Promise<string> {
  const tooLarge = new Error(`it is over ${sizeLimitText}`);
  // UTF-16 may take twice the bytes.
  if (file.size > maxSnippetBytes * 2 + 2) throw tooLarge;
  const code = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (code.includes('\0')) throw new Error('it is not a text file');
  if (isOversized(code)) throw tooLarge;
  return code;
}

export async function openSnippetFiles(files: File[]): Promise<void> {
  for (const file of files) {
    try {
      const code = await readCode(file);
      openSnippet(addSnippet(file.name.replace(/\.\w+$/, '') || untitled, code));
    } catch (error) {
      const text = `“${file.name}” was not opened: ${(error as Error).message}.`;
      notify({ key: `file ${file.name}`, tone: 'problem', text });
    }
  }
}
