// All that the app knows of a language. Each is a folder beside this file, and a line in registry.ts.
import type { languages as monaco } from 'monaco-editor/editor.js';
import type { SourcePosition } from '../../dump/snapshot/index.ts';
import type { Field } from '../data/data-type.ts';
import type { FileDescription } from '../data/files/data-file.ts';
import type { CompileOptions, Program, TimedCompilation } from '../program/program.ts';
import type { LanguageId, Span } from '../program/source.ts';
import type { SandboxCode } from '../sandbox/sandbox.ts';

/** This part is loaded at start-up, so it holds little more than ways to load the rest. */
export interface Language {
  id: LanguageId;
  name: string;
  /** Without the dot; a download gets the first. They also name it on a Markdown code fence. */
  fileExtensions: string[];
  features: readonly Feature[];
  /** Code for the texts that tell a newcomer what to write. */
  examples: { query: string; dump: string };
  /** Whether pasted text is plainly in this language. */
  recognises?(code: string): boolean;
  /** Makes one snippet of files that are opened together. Without it, each is a snippet. */
  joinFiles?(files: readonly CodeFile[]): CodeFile;
  /** The code, changed to start at one of its program's `entryPoints`. */
  withEntryPoint?(code: string, name: string): string;
  compiler: Compiler;
  /** A program that the build made of this very text, which can run before the compiler loads. */
  findPrecompiled?(code: string): Promise<Program | undefined>;
  /** The worker that runs its programs, built from its `runtime/main.ts`. */
  loadSandbox(): Promise<SandboxCode>;
  loadEditorSupport(): Promise<EditorSupport>;
  loadDisplay(): Promise<Display>;
}

/** The parts of the app that only some languages have. The others do not show them. */
export type Feature = 'files' | 'input' | 'method-syntax' | 'network' | 'sql' | 'trace';

export interface CodeFile {
  name: string;
  code: string;
}

export interface Compiler {
  readonly isReady: boolean;
  /** Rejects, with words for the user, if the compiler cannot be downloaded. */
  load(): Promise<void>;
  compile(code: string, options: CompileOptions): Promise<TimedCompilation>;
}

export interface EditorSupport {
  configuration: monaco.LanguageConfiguration;
  grammar: monaco.IMonarchLanguage;
  indentSize: number;
  /** The words that are keywords only where they stand, such as `select`. A grammar cannot tell. */
  findContextualKeywords(code: string): Span[];
  /** Starts a worker that exposes a `LanguageService`. */
  startService?(): Worker;
}

/** What the panels show of a language. */
export interface Display {
  /** Joined, the tokens are the code again. */
  highlight(code: string): ColouredText[];
  /** Whether the Method syntax tab has anything to show. */
  hasQuerySyntax?(code: string): Promise<boolean>;
  toMethodSyntax?(code: string): Promise<MethodSyntax>;
  /** A short query in query syntax, for a snippet that has none. */
  queryExample?: string;
  /** The names of a record's fields, or of the sample file and all others, if the language changes them. */
  spellNames?(names: readonly string[]): string[];
  /** A field's type as the language writes it. */
  spellFieldType(field: Field): string;
  /** A snippet to start from with a data file. */
  firstQuery?(file: FileDescription): string;
  /** Makes a file that runs without LINQ Lab. `label` is on the button that copies it. */
  standalone?: { label: string; create(code: string): Promise<string> };
  /** An answer to an exercise, followed by code that dumps what `probe` returns under `title`. */
  withProbe?(answer: string, probe: string, title: string): Promise<string>;
}

export interface ColouredText {
  text: string;
  colour: 'keyword' | 'string' | 'number' | 'type' | 'comment' | undefined;
}

/** What a clause of a query has become, where that is not plain from the method's name. */
export interface ClauseNote {
  clause: string;
  text: string;
}

export type MethodSyntax =
  | { kind: 'noQuery' }
  | { kind: 'errors'; errors: (SourcePosition & { message: string })[] }
  | { kind: 'code'; code: string; notes: ClauseNote[] };
