import type { CodeFile } from '../languages/language.ts';
import { languageOf, languageOfExtension } from '../languages/registry.ts';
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

function refuse(name: string, reason: string): void {
  notify({ key: `file ${name}`, tone: 'problem', text: `“${name}” was not opened: ${reason}.` });
}

async function readAll(files: File[]): Promise<CodeFile[]> {
  const read: CodeFile[] = [];
  for (const file of files) {
    try {
      read.push({ name: file.name, code: await readCode(file) });
    } catch (error) {
      refuse(file.name, (error as Error).message);
    }
  }
  return read;
}

function open({ name, code }: CodeFile, language: LanguageId): void {
  if (isOversized(code)) return refuse(name, `with the other files it is over ${sizeLimitText}`);
  openSnippet(addSnippet(name.replace(/\.\w+$/, '') || untitled, { code, language }));
}

export async function openSnippetFiles(files: File[]): Promise<void> {
  const byLanguage = Map.groupBy(files, file => languageOfFile(file) ?? defaultLanguageId);
  for (const [language, group] of byLanguage) {
    const read = await readAll(group);
    const joined = read.length > 1 ? languageOf(language).joinFiles?.(read) : undefined;
    for (const file of joined ? [joined] : read) open(file, language);
  }
}
