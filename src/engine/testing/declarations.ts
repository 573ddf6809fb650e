import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** With forward slashes, as TypeScript writes paths on every system. */
export const folder = fileURLToPath(new URL('..', import.meta.url)).replaceAll('\\', '/');

const { config } = ts.readConfigFile(`${folder}tsconfig.json`, ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);

/** A program over files that exist only in memory, beside the engine's. */
export function programOf(files: Map<string, string>, root = [...files.keys()]): ts.Program {
  const host = ts.createCompilerHost(options);
  host.readFile = name => files.get(name) ?? ts.sys.readFile(name);
  host.fileExists = name => files.has(name) || ts.sys.fileExists(name);
  host.directoryExists = undefined;
  return ts.createProgram(root, options, host);
}

/** The published declaration of everything that the package exports, in order of name. */
export function publicDeclarations(): ts.Node[] {
  const files = new Map<string, string>();
  const source = programOf(new Map(), [`${folder}index.ts`]);
  source.emit(undefined, (name, text) => files.set(name, text), undefined, true);
  const entry = `${options.outDir}/index.d.ts`;
  const program = programOf(files, [entry]);
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(symbol =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .flatMap(symbol => symbol.declarations!)
    .map(node => (ts.isVariableDeclaration(node) ? node.parent.parent : node));
}

export function commentOf(node: ts.Node): string {
  return node.getFullText().slice(0, node.getLeadingTriviaWidth()).trim();
}
