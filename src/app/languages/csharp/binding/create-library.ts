import type { MemberSymbol, MethodSymbol, NamespaceSymbol } from '../symbols/members.ts';
import type { CoreTypes, NamedType } from '../symbols/types.ts';
import { parse } from '../syntax/parse.ts';
import { type Compilation, Findings, rootContext } from './context.ts';
import { bindMethod, bindTypeBody } from './declarations/bodies.ts';
import { type Declarations, declareBody } from './declarations/declare-types.ts';
import { DeclaredType, keywordTypeNames } from './declarations/declared-type.ts';
import { implicitNamespaces, namespaceScope, noImports } from './names/imports.ts';
import { createNamespace, findNamespace, typeInNamespace } from './names/namespaces.ts';
import { rules } from './rules.ts';
import type { NamespaceScope } from './scope.ts';
import type { BoundFunction, BoundType, DotNetNames, Library } from './tree.ts';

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

  const functions = new Map<MethodSymbol, BoundFunction | undefined>();
  const types = new Map<NamedType, BoundType>();
  function bindOnce(
    _: Compilation,
    method: MethodSymbol,
    owner?: MemberSymbol,
  ): BoundFunction | undefined {
    if (!functions.has(method)) functions.set(method, bindMethod(compilation, method, owner));
    return functions.get(method);
  }
  function bindType(definition: NamedType): BoundType {
    if (!(definition instanceof DeclaredType))
      throw new Error(`${definition.name} is not a definition.`);
    const bound = types.get(definition) ?? bindTypeBody(definition, bindOnce);
    types.set(definition, bound);
    return bound;
  }
  return {
    core,
    globalNamespace,
    dotNetNames,
    types: declarations.types,
    bindType,
    get diagnostics() {
      return findingsBySource.flatMap(({ diagnostics }, source) =>
        diagnostics.map(diagnostic => ({ ...diagnostic, source })),
      );
    },
    bindFunction(method) {
      if (method.syntax?.kind === 'accessor') bindType(method.containingType);
      return bindOnce(compilation, method);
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
