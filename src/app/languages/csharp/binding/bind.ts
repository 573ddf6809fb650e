import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { errors } from '../diagnostics/errors.ts';
import { fullNameOf } from '../symbols/type-facts.ts';
import type { NamedType } from '../symbols/types.ts';
import type { SourceFile, SyntaxTree, UsingDirective } from '../syntax/tree.ts';
import { type Compilation, type Context, Findings, report, rootContext } from './context.ts';
import { bindTypeBody } from './declarations/bodies.ts';
import { type Declarations, declareBody, declareType } from './declarations/declare-types.ts';
import {
  bindTopLevel,
  findMainMethods,
  hasStatements,
  programDeclarationOf,
} from './declarations/entry-point.ts';
import { createModel } from './model.ts';
import { implicitNamespaces, namespaceScope, noImports } from './names/imports.ts';
import { createNamespace, typeInNamespace } from './names/namespaces.ts';
import { rules } from './rules.ts';
import type { NamespaceScope } from './scope.ts';
import type { BindOptions, BoundProgram, EntryPoint, Library } from './tree.ts';

export function bind(
  syntax: SyntaxTree,
  library: Library,
  options: BindOptions = {},
): BoundProgram {
  const { core, dotNetNames } = library;
  const globalNamespace = createNamespace('', '', library.globalNamespace);
  const compilation: Compilation = {
    core,
    globalNamespace,
    isLibrary: false,
    dotNetNames,
    rules,
    memberContexts: new Map(),
    capturedParameters: new Set(),
  };
  const lastResorts: NamedType[] = [];
  const root = rootContext(
    compilation,
    syntax.text,
    new Findings(),
    playgroundScope(library, lastResorts),
  );
  const declarations: Declarations = { types: [], scopes: [] };
  const scripts = declareFiles(root, syntax.files, declarations);
  const program = scripts.find(({ file }) => file.members.length > 0)?.context.containingType;
  if (program) lastResorts.push(program);

  // Base types come first, because what is known of a type's ancestors is remembered.
  for (const scope of declarations.scopes) scope.imports();
  for (const type of declarations.types) void type.baseType;

  const [script, ...extraScripts] = scripts.filter(({ file }) => hasStatements(file));
  for (const { file } of extraScripts)
    report(root, file.statements[0] ?? file.result, errors.statementsInSeveralFiles());
  const topLevel = script ? bindTopLevel(script.context, script.file) : undefined;
  const types = declarations.types.map(type => bindTypeBody(type));
  const mainMethods = findMainMethods(root, declarations.types, !topLevel);
  const method =
    mainMethods.find(({ containingType }) => fullNameOf(containingType) === options.mainType) ??
    mainMethods.at(0);
  const entryPoint: EntryPoint | undefined = topLevel
    ? { kind: 'topLevel', function: topLevel }
    : method && { kind: 'main', method };
  return {
    syntax,
    core,
    types,
    entryPoint,
    mainMethods: topLevel ? [] : mainMethods,
    diagnostics: diagnosticsOf(syntax, root.findings),
    model: createModel(root),
  };
}

/** `Dump`, `Bench`, the data sets and the loose members, which any declaration of the user's hides. */
function playgroundScope(
  { globalNamespace }: Library,
  staticTypes: readonly NamedType[],
): NamespaceScope {
  const namespace =
    globalNamespace.namespaces.get('LinqLab') ?? createNamespace('LinqLab', 'LinqLab');
  const globals = ['Data', 'Functions'].flatMap(name => typeInNamespace(namespace, name, 0) ?? []);
  const dataImports = { ...noImports, staticTypes: globals };
  const memberImports = { ...noImports, staticTypes };
  const parent: NamespaceScope = {
    kind: 'namespace',
    parent: undefined,
    namespace,
    imports: () => dataImports,
  };
  return {
    kind: 'namespace',
    parent,
    namespace: createNamespace('', ''),
    imports: () => memberImports,
  };
}

/** Declares every type, and gives the files with code outside any class, each in its part of `Program`. */
function declareFiles(
  root: Context,
  files: readonly SourceFile[],
  into: Declarations,
): { file: SourceFile; context: Context }[] {
  const { compilation } = root;
  const { globalNamespace } = compilation;
  // The usings above the first `// File:` line serve every file.
  const isShared = (file: SourceFile, using: UsingDirective): boolean =>
    using.isGlobal || file.name === undefined;
  const shared = files.flatMap(file => file.usings.filter(using => isShared(file, using)));
  const everywhere = namespaceScope(root, globalNamespace, shared, () => ({
    ...noImports,
    namespaces: implicitNamespaces(compilation),
  }));
  const contexts = files.map(file => {
    const own = file.usings.filter(using => !isShared(file, using));
    const context = {
      ...root,
      scope: namespaceScope(root, globalNamespace, own, everywhere.imports),
    };
    declareBody(context, file, into);
    return context;
  });
  return files.flatMap((file, index) =>
    hasStatements(file) || file.members.length > 0
      ? {
          file,
          context: declareType(contexts[index], globalNamespace, programDeclarationOf(file), into),
        }
      : [],
  );
}

function binderDiagnosticsOf(findings: Findings): Diagnostic[] {
  const late = [];
  for (const check of findings.lateChecks) late.push(check() ?? []);
  return [...findings.diagnostics, ...late.flat()];
}

/** What the binder makes of broken syntax is not worth telling, so the parser's errors stand alone. */
function diagnosticsOf(syntax: SyntaxTree, findings: Findings): Diagnostic[] {
  const isBroken = syntax.diagnostics.some(({ severity }) => severity !== 'warning');
  const all = [...syntax.diagnostics, ...(isBroken ? [] : binderDiagnosticsOf(findings))];
  // What we lack may be what makes the rest right, as a base class or a package does.
  const lacking = all.filter(({ severity }) => severity === 'unsupported');
  const shown = lacking.length > 0 ? lacking : all;
  const distinct = new Map(
    shown.map(diagnostic => [`${diagnostic.start} ${diagnostic.code}`, diagnostic]),
  );
  return [...distinct.values()].sort((first, second) => first.start - second.start);
}
