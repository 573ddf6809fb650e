// What the editor asks a language. Every offset is in the snippet as the user wrote it.
import type { FileDescription } from '../data/files/data-file.ts';
import type { Span } from '../program/source.ts';

/** Each question brings the text, so no answer is about an older one. */
export interface LanguageService {
  problems(source: string): Problem[];
  hints(source: string): Hint[];
  fixes(source: string, span: Span): Fix[];
  complete(source: string, offset: number): Completion[];
  describeCompletion(source: string, offset: number, name: string): Description | undefined;
  hover(source: string, offset: number): (Description & Span) | undefined;
  signatureHelp(source: string, offset: number): SignatureHelp | undefined;
  definitions(source: string, offset: number): Span[];
  references(source: string, offset: number): Span[];
  rename(source: string, offset: number, name: string): Renaming;
  format(source: string, span: Span): Edit[] | Promise<Edit[]>;
  setFiles(files: readonly FileDescription[]): void;
}

export interface Edit extends Span {
  text: string;
}

export interface Problem extends Span {
  /** `unsupported` is valid code that LINQ Lab does not run. It is not the user's mistake. */
  severity: 'error' | 'warning' | 'unsupported';
  message: string;
  /** Set if a fix is known already. Others may be too slow to look for until they are asked for. */
  hasFixes?: boolean;
}

/** Advice on code that runs, but may not do what was meant. */
export interface Hint extends Span {
  /** Code in it stands between backticks. */
  message: string;
  fixes: Fix[];
}

export interface Fix {
  title: string;
  edits: Edit[];
}

export type CompletionKind =
  'keyword' | 'variable' | 'field' | 'method' | 'function' | 'class' | 'type' | 'text';

export interface Completion {
  name: string;
  kind: CompletionKind;
  sortText: string;
  /** Given if accepting it does more than put `name` in place of the word being typed. */
  edit?: Edit;
}

export interface Description {
  signature: string;
  /** Markdown. */
  documentation: string;
}

export interface SignatureHelp {
  signatures: (Description & { parameters: Span[] })[];
  activeSignature: number;
  activeParameter: number;
}

export type Renaming = { edits: Edit[] } | { refusal: string };
