import ts from 'typescript';
import { translate, type Translation } from '../query/index.ts';
import { engineFolder, libFolder, libs, snippetPath } from './layout.ts';

/** `.d.ts` files by path. */
export type Typings = Readonly<Record<string, string>>;

const compilerOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: libs.map(name => `lib.${name}.d.ts`),
  paths: {
    'linq-lab': [`${engineFolder}/index.d.ts`],
    'linq-lab/*': [`${engineFolder}/*/index.d.ts`],
  },
  types: [],
  noEmit: true,
};

/** One version of the snippet. TypeScript sees only its translation. */
export interface Snippet {
  source: string;
  translation: Translation;
  service: ts.LanguageService;
  file: ts.SourceFile;
  checker: ts.TypeChecker;
}

/** A TypeScript project of one snippet and the typings. Only the snippet is parsed again. */
export class Project {
  readonly service: ts.LanguageService;
  readonly #files = new Map<string, { text: string; version: number }>();
  #extraPaths: string[] = [];
  #version = 0;
  #opened: Snippet | undefined;

  constructor(typings: Typings) {
    for (const [path, text] of Object.entries(typings)) this.#write(path, text);
    this.#write(snippetPath, '');
    const readFile = (path: string): string | undefined => this.#files.get(path)?.text;
    this.service = ts.createLanguageService({
      getCompilationSettings: () => compilerOptions,
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () =>
        [...this.#files.keys()].filter(path => !path.startsWith(`${libFolder}/`)),
      getScriptVersion: path => String(this.#files.get(path)?.version),
      getScriptSnapshot: path => {
        const text = readFile(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => `${libFolder}/lib.d.ts`,
      getNewLine: () => '\n',
      useCaseSensitiveFileNames: () => true,
      fileExists: path => this.#files.has(path),
      readFile,
    });
  }

  /** The result is good until the next call. */
  open(source: string): Snippet {
    if (this.#opened?.source === source) return this.#opened;
    const translation = translate(source);
    this.#write(snippetPath, translation.code);
    const { service } = this;
    const program = service.getProgram();
    const file = program?.getSourceFile(snippetPath);
    if (!program || !file) throw new Error('TypeScript did not load the snippet.');
    this.#opened = { source, translation, service, file, checker: program.getTypeChecker() };
    return this.#opened;
  }

  setExtraTypings(typings: Typings): void {
    for (const path of this.#extraPaths) this.#files.delete(path);
    this.#extraPaths = Object.entries(typings).map(([name, text]) => {
      const path = `/extra/${encodeURIComponent(name)}.d.ts`;
      this.#write(path, text);
      return path;
    });
    this.#version++;
    this.#opened = undefined;
  }

  #write(path: string, text: string): void {
    this.#opened = undefined;
    if (this.#files.get(path)?.text !== text)
      this.#files.set(path, { text, version: ++this.#version });
  }
}
