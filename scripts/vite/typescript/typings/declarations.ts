import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('../../../..', import.meta.url));

interface Declarations {
  /** By their path from the project's root. */
  files: Record<string, string>;
  /** The values and types that the entry modules export. */
  exportNames: string[];
  /** The source files that were read. */
  sources: string[];
}

/** Emits the declarations of some modules, named without an extension, and of all they import. */
export function emitDeclarations(entries: readonly string[]): Declarations {
  const paths = entries.map(entry => join(root, `${entry}.ts`));
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es2024.d.ts', 'lib.webworker.d.ts'],
    types: [],
    allowImportingTsExtensions: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    // Checking the source is the job of `tsc`.
    noCheck: true,
  };
  // Comments are copied as text, and parsing them is slow.
  const host = {
    ...ts.createCompilerHost(options),
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const program = ts.createProgram(paths, options, host);

  const files: Record<string, string> = {};
  const { diagnostics } = program.emit(undefined, (path, text) => {
    files[`/${relative(root, path).replaceAll(sep, '/')}`] = text;
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, host));
  }

  const checker = program.getTypeChecker();
  const exportNames = paths.flatMap(path => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`There is no module at ${path}.`);
    return checker.getExportsOfModule(module).map(symbol => symbol.name);
  });
  const sources = program
    .getSourceFiles()
    .filter(file => !file.isDeclarationFile)
    .map(file => file.fileName);
  return { files, exportNames: [...new Set(exportNames)], sources };
}
