import type { NamespaceSymbol } from '../../symbols/members.ts';
import type { NamedType } from '../../symbols/types.ts';

export const createNamespace = (
  name: string,
  fullName: string,
  library?: NamespaceSymbol,
): NamespaceSymbol => ({
  kind: 'namespace',
  name,
  fullName,
  namespaces: new Map(),
  types: new Map(),
  library,
});

export const qualify = ({ fullName }: NamespaceSymbol, name: string): string =>
  fullName ? `${fullName}.${name}` : name;

export function declareNamespace(parent: NamespaceSymbol, name: string): NamespaceSymbol {
  let child = parent.namespaces.get(name);
  if (!child) {
    child = createNamespace(name, qualify(parent, name), parent.library?.namespaces.get(name));
    parent.namespaces.set(name, child);
  }
  return child;
}

export const childNamespace = (
  parent: NamespaceSymbol,
  name: string,
): NamespaceSymbol | undefined =>
  parent.namespaces.get(name) ?? parent.library?.namespaces.get(name);

export function findNamespace(
  root: NamespaceSymbol,
  fullName: string,
): NamespaceSymbol | undefined {
  const names = fullName === '' ? [] : fullName.split('.');
  return names.reduce<NamespaceSymbol | undefined>(
    (parent, name) => parent && childNamespace(parent, name),
    root,
  );
}

/** The user's type hides the library's. With no arity, any type of the name will do. */
export function typeInNamespace(
  namespace: NamespaceSymbol,
  name: string,
  arity: number | undefined,
): NamedType | undefined {
  const found = namespace.types
    .get(name)
    ?.find(type => arity === undefined || type.typeParameters.length === arity);
  return found ?? (namespace.library && typeInNamespace(namespace.library, name, arity));
}

export const typesOf = (namespace: NamespaceSymbol): NamedType[] => [
  ...[...namespace.types.values()].flat(),
  ...(namespace.library ? typesOf(namespace.library) : []),
];

export const namespacesOf = (namespace: NamespaceSymbol): NamespaceSymbol[] => [
  ...new Map([...(namespace.library?.namespaces ?? []), ...namespace.namespaces]).values(),
];
