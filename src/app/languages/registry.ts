import type { LanguageId } from '../program/source.ts';
import { csharp } from './csharp/language.ts';
import type { Language } from './language.ts';
import { typescript } from './typescript/language.ts';
import { unknownLanguage } from './unknown-language.ts';

export const languages: readonly Language[] = [typescript, csharp];

export const findLanguage = (id: LanguageId): Language | undefined =>
  languages.find(language => language.id === id);

const unknownLanguages = new Map<LanguageId, Language>();

/** Always gives a language, so that a snippet from a newer version still opens as plain text. */
export function languageOf(id: LanguageId): Language {
  const language = findLanguage(id) ?? unknownLanguages.get(id);
  if (language) return language;
  const unknown = unknownLanguage(id);
  unknownLanguages.set(id, unknown);
  return unknown;
}

/** The language of a file's extension, or of the tag on a Markdown code fence. */
export function languageOfExtension(extension: string): Language | undefined {
  const name = extension.toLowerCase();
  return languages.find(({ id, fileExtensions }) => id === name || fileExtensions.includes(name));
}
