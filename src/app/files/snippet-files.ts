import { languageOfExtension } from '../languages/registry.ts';
import { isOversized, maxSnippetBytes, sizeLimitText } from '../program/size-limit.ts';
import { defaultLanguageId, type LanguageId } from '../program/source.ts';
import { notify } from '../ui/notices.ts';
import { openSnippet } from '../workspace/navigation.ts';
import { addSnippet, untitled } from '../workspace/store.ts';
import { decodeText } from './read/text.ts';

/** Undefined for a file that is not code. */
export function languageOfFile({ name }: File): LanguageId | undefined {
  return languageOfExtension(/\.(\w+)$/.exec(name)?.[1] ?? '')?.id;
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
      const language = languageOfFile(file) ?? defaultLanguageId;
      openSnippet(addSnippet(file.name.replace(/\.\w+$/, '') || untitled, { code, language }));
    } catch (error) {
      const text = `“${file.name}” was not opened: ${(error as Error).message}.`;
      notify({ key: `file ${file.name}`, tone: 'problem', text });
    }
  }
}
