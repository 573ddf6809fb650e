/** A language's `id`. Stored work may name one that only a newer version of the app knows. */
export type LanguageId = string;

/** The language of a stored snippet or a link that names none. */
export const defaultLanguageId = 'typescript';

/** The name of something's version in a language: `zip` or `zip/csharp`. Links and storage hold it. */
export const withLanguage = (id: string, language: LanguageId): string =>
  language === defaultLanguageId ? id : `${id}/${language}`;

/** All that decides what a snippet does. */
export interface Source {
  code: string;
  language: LanguageId;
  /** The lines that the program reads from its console. */
  input?: string;
}

/** Offsets in a snippet's text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Just the source of a snippet, a link or a document, with its language filled in. */
export function sourceOf({ code, language, input }: Partial<Source> & { code: string }): Source {
  return { code, language: language ?? defaultLanguageId, ...(input && { input }) };
}

export const isSameSource = (a: Source, b: Source): boolean =>
  a.code === b.code && a.language === b.language && (a.input ?? '') === (b.input ?? '');
