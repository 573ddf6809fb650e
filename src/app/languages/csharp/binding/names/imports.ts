import { diagnosticAt, unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import type { NamespaceSymbol } from '../../symbols/members.ts';
import type { NamedType, Type } from '../../symbols/types.ts';
import type { NamedTypeSyntax, UsingDirective } from '../../syntax/tree.ts';
import { type Compilation, type Context, Findings, report } from '../context.ts';
import type { Imports, NamespaceScope } from '../scope.ts';
import { createNamespace, findNamespace } from './namespaces.ts';
import { bindType, bindTypeOrNamespace } from './types.ts';

export const noImports: Imports = { namespaces: [], staticTypes: [], aliases: new Map() };

const everywhere = [
  'System',
  'System.Collections.Generic',
  'System.Linq',
  'System.Threading',
  'System.Threading.Tasks',
];
const inSnippets = [...everywhere, 'System.IO', 'System.Net.Http'];
const inLibrary = [...everywhere, 'System.Collections', 'System.Text'];

/** The usings that need not be written. */
export const implicitNamespaces = ({
  globalNamespace,
  isLibrary,
}: Compilation): NamespaceSymbol[] =>
  (isLibrary ? inLibrary : inSnippets).map(
    name => findNamespace(globalNamespace, name) ?? createNamespace(name, name),
  );

const packages =
  /^(?:Microsoft|Newtonsoft|MoreLinq|Dapper|NUnit|Xunit|Moq|FluentAssertions|BenchmarkDotNet|AutoMapper|Bogus|CsvHelper|Serilog|Spectre|Humanizer|Npgsql|MySql|MongoDB|UnityEngine|LINQPad|System\.(?:Data\.(?:Entity|Linq|SqlClient)|Windows\.Forms|Reactive|Linq\.Dynamic))\b/;

const dottedName = ({ qualifier, name }: NamedTypeSyntax): string =>
  qualifier ? `${dottedName(qualifier)}.${name.text}` : name.text;

/** The scope of a file or of a namespace's body. Its usings are resolved when first needed. */
export function namespaceScope(
  outer: Context,
  namespace: NamespaceSymbol,
  usings: readonly UsingDirective[],
  inherited: () => Imports = () => noImports,
): NamespaceScope {
  let imports: Imports | undefined;
  // Usings do not see one another.
  const bare: NamespaceScope = {
    kind: 'namespace',
    parent: outer.scope,
    namespace,
    imports: () => noImports,
  };
  return {
    ...bare,
    imports: () => (imports ??= bindUsings({ ...outer, scope: bare }, usings, inherited())),
  };
}

function bindUsings(
  context: Context,
  usings: readonly UsingDirective[],
  inherited: Imports,
): Imports {
  const namespaces = new Set(inherited.namespaces);
  const staticTypes = new Set<NamedType>(inherited.staticTypes);
  const aliases = new Map(inherited.aliases);
  for (const { target, alias, isStatic } of usings) {
    if (target.kind === 'namedType' && isPackage(context, dottedName(target))) {
      report(context, target, unsupported(`the NuGet package ${dottedName(target)}`));
      continue;
    }
    if (isStatic && target.kind === 'namedType' && isLacking(context, target)) {
      reportIfNeeded(context, target);
      continue;
    }
    const found: Type | NamespaceSymbol =
      target.kind === 'namedType'
        ? bindTypeOrNamespace(context, target)
        : bindType(context, target);
    if (alias) aliases.set(alias.text, found);
    else if (found.kind === 'namespace' && isStatic)
      report(context, target, errors.staticUsingOfNamespace(found.fullName));
    else if (found.kind === 'namespace') namespaces.add(found);
    else if (found.kind === 'named' && isStatic) staticTypes.add(found);
    else if (found.kind !== 'error') report(context, target, errors.usingOfType(found));
  }
  return { namespaces: [...namespaces], staticTypes: [...staticTypes], aliases };
}

function isLacking(context: Context, target: NamedTypeSyntax): boolean {
  const findings = new Findings();
  bindTypeOrNamespace({ ...context, findings }, target);
  return findings.diagnostics.some(({ severity }) => severity === 'unsupported');
}

/** Visual Studio adds static usings by accident, so one of a type that we lack counts only if a name is not found. */
function reportIfNeeded({ findings }: Context, target: NamedTypeSyntax): void {
  findings.lateChecks.push(() =>
    findings.diagnostics.some(({ code }) => code === 'CS0103' || code === 'CS0246')
      ? diagnosticAt(target, unsupported(`using static ${dottedName(target)}`))
      : undefined,
  );
}

const isPackage = ({ compilation }: Context, name: string): boolean =>
  packages.test(name) &&
  !findNamespace(compilation.globalNamespace, name) &&
  !compilation.dotNetNames?.hasNamespace(name);
