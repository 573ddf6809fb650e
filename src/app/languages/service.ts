// What the language worker answers with. Every offset is in the snippet as the user wrote it.
import type { Span } from './typescript/query/index.ts';

/** `.d.ts` files by path. */
export type Typings = Readonly<Record<string, string>>;

export interface Edit extends Span {
  text: string;
}

export interface Problem extends Span {
  severity: 'error' | 'warning';
  message: string;
  /** Set for a C# habit. TypeScript's own fixes are too slow to look for until they are asked for. */
  hasFixes?: boolean;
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
