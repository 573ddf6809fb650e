import type { AnyNode, MemberExpression, Program as Tree } from 'acorn';
import { simple } from 'acorn-walk';
import type { ScopeManager } from 'eslint-scope';
import { isReservedMember } from '../../../data/files/names.ts';
import type { CompileOptions, Uses } from '../../../program/program.ts';
import { packsFor } from './packs.ts';

function nameOf(key: AnyNode, computed: boolean): string | undefined {
  if (!computed) return key.type === 'Identifier' ? key.name : undefined;
  return key.type === 'Literal' ? String(key.value) : undefined;
}

export function findUses(tree: Tree, scopes: ScopeManager, options: CompileOptions): Uses {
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
  const readOnFiles = new Set(
    unresolved.filter(({ name }) => name === 'files').map(node => memberReadOn.get(node)),
  );
  const names = {
    files: [...readOnFiles].flatMap(name =>
      name === undefined || isReservedMember(name) ? [] : name,
    ),
    // Dumping `files` reads them all.
    anyFile: readOnFiles.has(undefined) || readOnFiles.has('dump'),
    globals: [...new Set(unresolved.map(({ name }) => name))],
    members: [...new Set(memberReadOn.values())].filter(name => name !== undefined),
    modules: [...modules],
  };
  return { ...names, packs: packsFor(names, options) };
}
