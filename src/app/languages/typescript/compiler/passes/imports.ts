import type { AnyNode, ImportDeclaration, Literal } from 'acorn';
import { simple } from 'acorn-walk';
import { runtimeName } from '../../../../program/program.ts';
import { type Pass, type PassContext, topLevelVariable } from './pass.ts';

type Specifier = ImportDeclaration['specifiers'][number];

function importedName(specifier: Specifier): string {
  if (specifier.type !== 'ImportSpecifier') return 'default';
  const { imported } = specifier;
  return imported.type === 'Identifier' ? imported.name : String(imported.value);
}

const moduleCall = (source: Literal, names: string[] = []): string =>
  `${runtimeName}.module(${source.raw}, ${JSON.stringify(names)})`;

function toDeclarations({ source, specifiers }: ImportDeclaration, context: PassContext): string {
  // A name that is never read may be a type, which no module has at run time.
  const used = specifiers.filter(
    ({ local }) => topLevelVariable(context.scopes, local.name)?.references.length,
  );
  const declarations = used.map(specifier => {
    const local = specifier.local.name;
    if (specifier.type === 'ImportNamespaceSpecifier') {
      return `const ${local} = ${moduleCall(source)};`;
    }
    const name = importedName(specifier);
    return `const ${local} = ${moduleCall(source, [name])}[${JSON.stringify(name)}];`;
  });
  return declarations.join(' ') || `${moduleCall(source)};`;
}

/** The sandbox has no network, so it serves imports itself, or says why it cannot. */
export const serveImports: Pass = context => {
  const { tree, edits } = context;
  const firstStatement = tree.body.find(node => node.type !== 'ImportDeclaration');

  const hoist = (node: AnyNode, replacement: string): void => {
    edits.replace(node, replacement);
    if (firstStatement && firstStatement.start < node.start) {
      edits.move(node, firstStatement.start);
    }
  };

  simple(tree, {
    ImportDeclaration: node => hoist(node, toDeclarations(node, context)),
    ExportAllDeclaration: node => hoist(node, `${moduleCall(node.source)};`),
    ExportNamedDeclaration(node) {
      if (node.source) hoist(node, `${moduleCall(node.source)};`);
    },
    ImportExpression({ start }) {
      edits.replace({ start, end: start + 'import'.length }, `${runtimeName}.importModule`);
    },
  });
};
