import type { AnyNode, MemberExpression, Program as Tree } from 'acorn';
import { simple } from 'acorn-walk';
import type { ScopeManager } from 'eslint-scope';
import type { Uses } from '../../../program/program.ts';

function nameOf(key: AnyNode, computed: boolean): string | undefined {
  if (!computed) return key.type === 'Identifier' ? key.name : undefined;
  return key.type === 'Literal' ? String(key.value) : undefined;
}

export function findUses(tree: Tree, scopes: ScopeManager): Uses {
  const memberReadOn = new Map<unknown, string | undefined>();
  const modules = new Set<string>();

  const noteModule = ({ source }: { source?: AnyNode | null }): void => {
    if (source?.type === 'Literal') modules.add(String(source.value));
  };
  simple(tree, {
    MemberExpression: ({ object, property, computed }: MemberExpression) =>
      void memberReadOn.set(object, nameOf(property, computed)),
    ImportDeclaration: noteModule,
    ImportExpression: noteModule,
    ExportAllDeclaration: noteModule,
    ExportNamedDeclaration: noteModule,
  });

  const unresolved = scopes.globalScope?.through.map(({ identifier }) => identifier) ?? [];
  return {
    globals: [...new Set(unresolved.map(({ name }) => name))],
    paths: [...new Set(unresolved.map(node => `${node.name}.${memberReadOn.get(node) ?? '*'}`))],
    members: [...new Set(memberReadOn.values())].filter(name => name !== undefined),
    modules: [...modules],
  };
}
