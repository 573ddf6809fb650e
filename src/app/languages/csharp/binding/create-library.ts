import type { NamespaceSymbol } from '../symbols/members.ts';
import type { CoreTypes, NamedType } from '../symbols/types.ts';
import { parse } from '../syntax/parse.ts';
import { type Compilation, Findings, rootContext } from './context.ts';
import { type Declarations, declareBody } from './declarations/declare-types.ts';
import { keywordTypeNames } from './declarations/declared-type.ts';
import { implicitNamespaces, namespaceScope, noImports } from './names/imports.ts';
import { createNamespace, findNamespace, typeInNamespace } from './names/namespaces.ts';
import { rules } from './rules.ts';
import type { NamespaceScope } from './scope.ts';
import type { DotNetNames, Library } from './tree.ts';

/** Parses the library's declarations. Signatures are resolved as programs come to use them. */
export function createLibrary(sources: readonly string[], dotNetNames?: DotNetNames): Library {
  const globalNamespace = createNamespace('', '');
  const core = createCoreTypes(globalNamespace);
  const compilation: Compilation = {
    core,
    globalNamespace,
    isLibrary: true,
    dotNetNames: undefined,
    rules,
    memberContexts: new Map(),
    capturedParameters: new Set(),
  };
  const declarations: Declarations = { types: [], scopes: [] };
  const outermost: NamespaceScope = {
    kind: 'namespace',
    parent: undefined,
    namespace: createNamespace('', ''),
    imports: () => noImports,
  };

  const findingsBySource = sources.map(text => {
    const syntax = parse(text);
    const findings = new Findings();
    findings.diagnostics.push(...syntax.diagnostics);
    const outer = rootContext(compilation, text, findings, outermost);
    for (const file of syntax.files) {
      const scope = namespaceScope(outer, globalNamespace, file.usings, () => ({
        ...noImports,
        namespaces: implicitNamespaces(compilation),
      }));
      declareBody({ ...outer, scope }, file, declarations);
    }
    return findings;
  });
  for (const [keyword, name] of Object.entries(keywordTypeNames))
    Object.assign(core, { [keyword]: core.type(`System.${name}`) });

  return {
    core,
    globalNamespace,
    dotNetNames,
    types: declarations.types,
    get diagnostics() {
      return findingsBySource.flatMap(({ diagnostics }, source) =>
        diagnostics.map(diagnostic => ({ ...diagnostic, source })),
      );
    },
  };
}

/** The types of the keywords are added once the library is declared. */
function createCoreTypes(globalNamespace: NamespaceSymbol): CoreTypes {
  const known = new Map<string, NamedType[]>();
  function find(fullName: string, arity = 0): NamedType | undefined {
    let byArity = known.get(fullName);
    if (!byArity) known.set(fullName, (byArity = []));
    if (byArity[arity]) return byArity[arity];
    const dot = fullName.lastIndexOf('.');
    const namespace = findNamespace(globalNamespace, fullName.slice(0, Math.max(0, dot)));
    const found = namespace && typeInNamespace(namespace, fullName.slice(dot + 1), arity);
    return found && (byArity[arity] = found);
  }
  function type(fullName: string, arity = 0): NamedType {
    const found = find(fullName, arity);
    if (!found) throw new Error(`The library does not declare ${fullName}.`);
    return found;
  }
  return { find, type } as CoreTypes;
}
